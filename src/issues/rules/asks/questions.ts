import type { SectionRole } from '../../../model/section-roles.js';
import { clip } from '../../../text/text.js';
import { wording } from '../../../text/wordings.js';
import type { Field } from '../own-words/fields.js';
import type { Trouble } from './action-and-trouble.js';
import type { Report } from './report.js';
import { asksOnlyForPlatform } from './versions.js';

export type Need = 'link' | 'steps' | 'evidence' | 'actual' | 'expected' | 'version' | 'change' | 'motive' | 'purpose';

export interface Ask {
  need?: Need;
  text: string;
}

const QUESTIONS: Record<Exclude<Need, 'evidence'>, string> = {
  link: 'Could you share a small example, or a link to a project that shows it? A new, minimal one will do if yours is private.',
  steps: 'What did you do? The exact steps, or a small example, would let someone else try it.',
  actual: 'What exactly happened? If there was an error message, please paste it as text.',
  expected: 'What did you expect to happen instead?',
  version: 'Which version are you using? Please give the exact number.',
  change: 'What exactly would you like to change? An example helps.',
  purpose:
    'Could you say more? For a bug, give the steps, what happened and what you expected. For a request, say what should change and why.',
  motive: 'What are you trying to do that is hard or impossible today?',
};

/** For an author who has said or shown what goes wrong, and not what led to it. */
const WHAT_LED_TO_IT =
  'What did you do just before? The exact steps, with the command, file or input, would let someone else reproduce it.';
/** For an author who has only hinted at what they did. */
const THE_EXACT_STEPS =
  'What did you do, step by step? The exact command, file or input would let someone else try it.';
const THE_WHOLE_ERROR = 'What exactly happened? Please paste the whole error message, and the log around it, as text.';
const WHAT_THE_LOG_SHOWS =
  'What exactly happened? Please paste what a log or the console shows at that moment, as text.';
const WHAT_THE_PICTURE_SHOWS =
  'What exactly happened? Please say in words what is wrong in the picture, and paste any message in it as text.';

const EVIDENCE: Record<Trouble | 'other', string> = {
  error: 'Could you paste the full log or console output from when it goes wrong, as text?',
  stop: 'Does a log or the console show anything at the moment when it stops? Please paste it as text.',
  speed: 'Could you add a measurement, such as a timing or a profile, or else the log from that time?',
  other: 'Could you add a screenshot, a recording or a log that shows what goes wrong?',
};
const THE_INPUT =
  'Could you add the file, input or settings that it happens with? A small example would let someone else reproduce it.';
const ANY_INPUT = 'If it takes a certain file, input or setting to reproduce, please add a small example.';

/** Worded so that it asks for nothing that the report already has. */
export function questionFor(
  need: Need,
  { saysWhatHappened, hasPicture, hasLog, hintsAtAction, trouble }: Report,
): string {
  if (need === 'steps' && hintsAtAction) return THE_EXACT_STEPS;
  if (need === 'steps' && saysWhatHappened) return WHAT_LED_TO_IT;
  if (need === 'actual' && hasPicture) return WHAT_THE_PICTURE_SHOWS;
  if (need === 'actual' && trouble === 'error') return THE_WHOLE_ERROR;
  // The author has said that it stops or hangs, which is all that there is to see.
  if (need === 'actual' && trouble === 'stop') return WHAT_THE_LOG_SHOWS;
  if (need !== 'evidence') return QUESTIONS[need];
  if (hasLog || (hasPicture && !trouble)) return THE_INPUT;
  return hintsAtAction ? `${EVIDENCE[trouble ?? 'other']} ${ANY_INPUT}` : EVIDENCE[trouble ?? 'other'];
}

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
const ASKS_FOR_LINK = wording(
  /\b(?:link|url|repo|repository|sandbox|playground|code)\b(?! or steps)/i,
  'Link to a repository that shows it',
);
const ASKS_FOR_LAST_GOOD = wording(/\b(?:last|previous|regression|worked)\b/i, 'Last version in which it worked');

/** Which of the usual questions a field asks, if any. */
export function needOf({ role, label, isOneLine }: Field, isBug: boolean): Need | undefined {
  const need = role && (isBug ? BUG_NEEDS : WORK_NEEDS)[role];
  if (need === 'steps' && (isOneLine || ASKS_FOR_LINK.test(label))) return 'link';
  if (need === 'version' && (asksOnlyForPlatform(label) || ASKS_FOR_LAST_GOOD.test(label))) return undefined;
  return need;
}

const quoted = (label: string): string => `“${clip(label.replace(/\]\([^()]*\)|[*[\]]|:\s*$/g, '').trim(), 80)}”`;

/** Names the field as its form does. */
export function askForField({ label, under, status }: Field, question = 'Could you fill it in?'): string {
  const name = under ? `${quoted(label)}, under ${quoted(under)},` : quoted(label);
  const state = status === 'answered' ? 'needs more detail' : 'still needs an answer';
  return `${name} ${state}. ${question}`;
}
