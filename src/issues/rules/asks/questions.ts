import type { SectionRole } from '../../../model/section-roles.js';
import { clip } from '../../../text/text.js';
import type { Field } from '../own-words/fields.js';
import { asksOnlyForPlatform } from './versions.js';

export type Need = 'link' | 'steps' | 'evidence' | 'actual' | 'expected' | 'version' | 'change' | 'motive';

export interface Ask {
  need?: Need;
  text: string;
}

export const QUESTIONS: Record<Need, string> = {
  link: 'Could you share a small example, or a link to a project that shows it? A new, minimal one will do if yours is private.',
  steps: 'What did you do? The exact steps, or a small example, would let someone else try it.',
  evidence: 'Could you add an example, a screenshot or a log that shows it? That would let someone else try it.',
  actual: 'What exactly happened? If there was an error message, please paste it as text.',
  expected: 'What did you expect to happen instead?',
  version: 'Which version are you using? Please give the exact number.',
  change: 'What exactly would you like to change? An example helps.',
  motive: 'What are you trying to do that is hard or impossible today?',
};

const BUG_NEEDS: Partial<Record<SectionRole, Need>> = {
  steps: 'steps',
  problem: 'actual',
  actual: 'actual',
  expected: 'expected',
  environment: 'version',
};
const WORK_NEEDS: Partial<Record<SectionRole, Need>> = {
  approach: 'change',
  expected: 'change',
  problem: 'motive',
  motivation: 'motive',
};
const ASKS_FOR_LINK = /\b(?:link|url|repo|repository|sandbox|playground|code)\b(?! or steps)/i;
const ASKS_FOR_LAST_GOOD = /\b(?:last|previous|regression|worked)\b/i;

/** Which of the usual questions a field asks, if any. */
export function needOf({ role, label, isOneLine }: Field, isBug: boolean): Need | undefined {
  const need = role && (isBug ? BUG_NEEDS : WORK_NEEDS)[role];
  if (need === 'steps' && (isOneLine || ASKS_FOR_LINK.test(label))) return 'link';
  if (need === 'version' && (asksOnlyForPlatform(label) || ASKS_FOR_LAST_GOOD.test(label))) return undefined;
  return need === 'motive' && /\bfeature\b(?! solve| request related)/i.test(label) ? 'change' : need;
}

const quoted = (label: string): string => `“${clip(label.replace(/\]\([^()]*\)|[*[\]]|:\s*$/g, '').trim(), 80)}”`;

/** Names the field as its form does. */
export function askForField({ label, under, status }: Field, need: Need | undefined): Ask {
  const name = under ? `${quoted(label)}, under ${quoted(under)},` : quoted(label);
  const state = status === 'answered' ? 'needs more detail' : 'still needs an answer';
  return { need, text: `${name} ${state}. ${need ? QUESTIONS[need] : 'Could you fill it in?'}` };
}
