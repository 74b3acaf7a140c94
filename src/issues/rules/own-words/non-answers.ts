import type { Block } from '../../../markdown/document.js';
import { splitSentences } from '../../../text/sentences.js';
import { phrases, wording } from '../../../text/wordings.js';
import { namesUnreleasedBuild } from '../asks/versions.js';

// What stands in a field without answering it. These rules serve where the template itself is not at hand.

const ASKS_THE_READER = wording(
  /^(?:(?:please|ideally|briefly|if possible|if you can),? )*(?:tell|describe|explain|paste|give|write|list)\b/i,
  'Please describe what you saw',
);
const ADDRESSES_THE_READER = wording(
  /\b(?:us|your?|we can|here|the (?:steps|commands)|what (?:goes|went|happen\w+))\b/i,
  'Tell us what went wrong',
);
const ASKS_FOR_PASTE = wording(
  /^please (?:include|attach|paste|provide|add)\b[^.]{0,120}\b(?:below|here)[.:]?$/i,
  'Please attach the log below.',
);
/** Answered or not, such a line tells nothing of what goes wrong. */
const YES_NO_LINE = wording(
  /^(?:have|has|do|does|did|is|are|can)\b[^?]{5,120}\?:? ?(?:yes ?\/ ?no|y\/n|yes|no)\.?$/i,
  'Does it happen in safe mode?: Yes/No',
);
const EXAMPLE_VALUE = wording(
  /^(?:[^:]{0,40}: ?)?[([]?(?:e\.g\.|for example[:,])[^)\]]{0,80}[)\]]?$/i,
  'OS: [e.g. Debian 12]',
);
const CODE_PROMPT = wording(/^\W*replace (?:this|me|with)\b/i, '# Replace this with your code');

const REFUSAL = phrases(
  {
    pattern: /\b(?:private|proprietary|confidential|closed.source|internal (?:repo|project|code|app)\w*|nda)\b/,
    example: 'The repository is private',
  },
  {
    pattern:
      /\b(?:can ?not|can.?t|unable to|not able to|won.?t|not allowed to) (?:share|provide|give|post|make|create)\b/,
    example: "I can't share it",
  },
  { pattern: /\b(?:do not|don.?t) (?:have (?:one|any|a|time)|know|remember)\b/, example: "I don't have one" },
  { pattern: /\bno (?:idea|link|repo|repro\w*|time|need)\b/, example: 'No idea' },
  { pattern: /\bnot (?:needed|necessary|required|available|relevant|possible|sure)\b/, example: 'Not needed' },
  { pattern: /^(?:see|as|same as|read) (?:the )?(?:above|below|title|description)\b/, example: 'Same as the title' },
  { pattern: /\b(?:obvious|self.explanatory|yourself|yourselves|company policy)\b/, example: 'It should be obvious' },
  { pattern: /\b(?:will|i.?ll) (?:add|provide|send)\b/, example: 'I will add one later' },
);
const NO_VERSION = wording(
  /^(?:the |i use |using )?(?:latest|newest|current|last|most recent|recent|all|any)(?: \w+){0,2}\W*$/i,
  'The latest one',
);
const SCRIBBLE = wording(/^(?:[^\p{L}\d]*|asdf\w*|test|null|undefined|same|whatever|dunno|nope|n\.a\.?)$/iu, 'asdf');
/** A site's front page, or a page on the author's own machine. */
const LEADS_NOWHERE = wording(
  /^(?:https?:\/\/(?:(?:www\.)?\w+\.\w+\/?)?|(?:https?:\/\/)?(?:localhost|127\.0\.0\.1)\S*)$/i,
  'http://localhost:3000/cart',
);
/** A longer answer is never taken for evasive. */
const LONGEST_DODGE = 100;

/** A form's own line, which is known by its wording even above the first heading. */
export const isFormLine = ({ text }: Block): boolean => ASKS_FOR_PASTE.test(text) || YES_NO_LINE.test(text);

/** A prompt or a sample that the author left as it was. */
export function isUntouched({ kind, text, links }: Block): boolean {
  if (text.length > 400) return false;
  if (kind === 'code') return CODE_PROMPT.test(text.slice(text.lastIndexOf('\n') + 1));
  if (EXAMPLE_VALUE.test(text)) return true;
  const isPrompt = (sentence: string): boolean =>
    ASKS_THE_READER.test(sentence) && ADDRESSES_THE_READER.test(sentence) && !sentence.includes('`');
  return links.length === 0 && splitSentences(text).every(isPrompt);
}

/** What a field's label asks for. An answer without it is evasive, whatever its language. */
export type Wanted = 'link' | 'version' | undefined;

/** Whether an answer is evasive, as "It's private", "latest" and "-" are. */
export function isDodge({ kind, text, images, links }: Block, wanted: Wanted): boolean {
  if (images > 0 || text.length > LONGEST_DODGE) return false;
  if (SCRIBBLE.test(text) || LEADS_NOWHERE.test(text)) return true;
  if (links.length > 0 || /[`\d]|:\/\//.test(text) || namesUnreleasedBuild(`version ${text}`)) return false;
  return wanted === 'version' || (wanted === 'link' && kind !== 'code') || NO_VERSION.test(text) || REFUSAL.test(text);
}
