import { plainText } from '../text/escape.js';
import { clip, normaliseText } from '../text/text.js';
import { fencedLines, withFencesClosed } from './parser.js';

const BREAK = '\u200b';
const MENTION = /(@|&#0*64;|&#x0*40;|&commat;)(?=[a-z\d&\\])/gi;
/** Left open, one of these tags would hide the text after it, or take a fence out of effect. */
const SWALLOWING = /<(?=[!?]|(?:script|style|textarea)\b)/gi;

/** Somebody's Markdown with its formatting kept, but unable to mention anyone, hold a marker or hide what follows. */
export function untrustedMarkdown(markdown: string, maxChars: number): string {
  const text = clip(plainText(normaliseText(markdown)), maxChars).replaceAll('<!--', `<${BREAK}!--`);
  const before = fencedLines(text);
  const tagless = text.split('\n').map((line, at) => (before.has(at) ? line : line.replace(SWALLOWING, `<${BREAK}`)));
  // Code is left as it is, so that `npm i @scope/name` can be copied. GitHub mentions nobody from there.
  const inCode = fencedLines(tagless.join('\n'));
  return withFencesClosed(
    tagless.map((line, at) => (inCode.has(at) ? line : line.replace(MENTION, `$1${BREAK}`))).join('\n'),
  );
}

/** Titles are plain text to GitHub, but a mention in one still notifies. */
export function untrustedTitle(title: string, maxChars: number): string {
  const line = plainText(title.replace(/\s+/g, ' ')).trim();
  return clip(line.replace(MENTION, `$1${BREAK}`).replaceAll('<!--', `<${BREAK}!--`), maxChars);
}
