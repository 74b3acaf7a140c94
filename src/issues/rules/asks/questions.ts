import type { SectionRole } from '../../../model/section-roles.js';
import { clip } from '../../../text/text.js';
import type { Field } from '../own-words/own-words.js';
import { asksOnlyForPlatform } from './versions.js';

export type Need = 'link' | 'steps' | 'actual' | 'expected' | 'version' | 'change' | 'motive';

export interface Ask {
  need?: Need;
  text: string;
}

export const QUESTIONS: Record<Need, string> = {
  link: 'Could you link a small project or example that shows it? A new, minimal one will do if yours is private.',
  steps: 'What did you do? The exact steps, or a small example, would let someone else try it.',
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
const ASKS_FOR_LINK = /\b(?:link|url|repo|repository|sandbox|playground)\b/i;
const ASKS_FOR_LAST_GOOD = /\b(?:last|previous|regression|worked)\b/i;

/** Which of the usual questions a field asks, if any. */
export function needOf({ role, label }: Field, isBug: boolean): Need | undefined {
  const need = role && (isBug ? BUG_NEEDS : WORK_NEEDS)[role];
  if (need === 'steps' && ASKS_FOR_LINK.test(label) && !/\bsteps\b/i.test(label)) return 'link';
  if (need === 'version' && (asksOnlyForPlatform(label) || ASKS_FOR_LAST_GOOD.test(label))) return undefined;
  return need === 'motive' && /\bfeature\b/i.test(label) ? 'change' : need;
}

/** Names the field as its form does. */
export function askForField({ label, status }: Field, need: Need | undefined): Ask {
  const name = clip(label.replace(/\]\([^()]*\)|[*[\]]|:\s*$/g, '').trim(), 80);
  const state = status === 'answered' ? 'needs more detail' : 'has no answer yet';
  return { need, text: `“${name}” ${state}. ${need ? QUESTIONS[need] : 'Could you fill it in?'}` };
}
