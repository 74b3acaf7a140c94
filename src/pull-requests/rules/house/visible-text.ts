import { normaliseText } from '../../../text/text.js';
import { anyWording } from '../../../text/wordings.js';

/** A fence opens only at the start of a line. */
const FENCED = /(?<![^\n])[ \t>*+-]{0,20}(?<fence>`{3,20}(?![^\n]*`)|~{3,20})[\s\S]*?(?:\k<fence>|$)/;
const CODE_OR_COMMENT = new RegExp(`(${FENCED.source}|\`[^\`\\n]*\`)|<!--[\\s\\S]*?(?:-->|$)`, 'g');

/** The comments between which a review bot writes its summary into a description. */
const BOT_MARKER = anyWording(
  {
    pattern: /<!-- (?:this is an|end of) auto-generated (?:comment|description)\b[^<>]{0,100}>/g,
    example: '<!-- This is an auto-generated comment: release notes by a bot -->',
  },
  { pattern: /<!-- \/?[a-z]{2,30}_(?:summary|comment) -->/, example: '<!-- /BOT_SUMMARY -->' },
);
const CLOSES = /^<!-- (?:\/|end )/i;

/** What a review bot adds to a description can neither keep a rule for the author, nor break one. */
export function withoutBotText(body: string, templates: string[] = []): string {
  const printed = new Set(templates.flatMap((template) => template.match(BOT_MARKER) ?? []));
  let own = '';
  let from = 0;
  let opened: number | undefined;
  for (const { 0: marker, index } of body.matchAll(BOT_MARKER)) {
    // A template may have such a pair for the author to write between.
    if (printed.has(marker)) continue;
    if (!CLOSES.test(marker)) opened = index;
    else if (opened !== undefined) {
      own += body.slice(from, opened);
      from = index + marker.length;
      opened = undefined;
    }
  }
  return own + body.slice(from);
}

/** A description without the comments that GitHub hides. Templates keep their instructions in those. */
export function visibleText(body: string): string {
  return normaliseText(body).replace(CODE_OR_COMMENT, (_, code: string | undefined) => code ?? '');
}

/** Without its code too, which is quoted and not said. */
export function visibleProse(body: string): string {
  return normaliseText(body).replace(CODE_OR_COMMENT, '');
}

const UNTICKED_OR_QUOTED = /^[ \t]*(?:[-*+] \[ \]|>).*/gm;
const INLINE_CODE = /`[^`\n]*`/g;
const LINK = /\[([^[\]]{1,300})\]\([^()]{0,2000}\)/g;
/** An underscore inside a word is part of a name. */
const EMPHASIS = /[*`]+|(?<![\p{L}\d_])_+|(?<!_)_+(?![\p{L}\d_])/gu;

/** A line as it reads, without its indent, bullet, emphasis, backticks and the addresses of its links. */
export function plainLine(line: string): string {
  return line
    .trim()
    .replace(/^[-*+] +/, '')
    .replace(LINK, '$1')
    .replace(EMPHASIS, '');
}

/** What the author wrote: no blocks of code, no lines of the templates, no quotations and no unticked boxes. */
function ownText(body: string, templates: string[] = []): string {
  const linesOf = (text: string): string[] =>
    normaliseText(text)
      .replace(CODE_OR_COMMENT, (_, code?: string, fence?: string) => (fence ? '' : (code ?? '')))
      .split('\n');
  const printed = new Set(templates.flatMap(linesOf).map(plainLine));
  return linesOf(withoutBotText(body, templates))
    .map((line) => (printed.has(plainLine(line)) ? '' : line))
    .join('\n')
    .replace(UNTICKED_OR_QUOTED, '');
}

/** A list item or a trailer is no continuation of the line above it, and an empty trailer has none below it. */
const PARAGRAPH_BREAK =
  /\n(?:[ \t]*\n|(?=[ \t]*(?:[-*+#] |[*_]{0,2}\w{1,30}-[\w-]{1,30}[*_]{0,2}:)))|(?<=^[ \t*_+-]{0,8}\w{1,30}-[\w-]{1,30}[*_]{0,2}:[*_ \t]{0,8})\n/m;

/** Each line, for `^` and `$`, and each paragraph on one line, for a phrase that was wrapped. */
export function readings(text: string): string[] {
  return [...text.split('\n'), ...text.split(PARAGRAPH_BREAK).map((part) => part.replace(/\s+/g, ' '))];
}

/**
 * The first line or paragraph of the author's own that passes a test. Inline code can be a part of what is said, as in
 * "Assisted-by: `tool`". What stands wholly inside it is only quoted.
 */
export function findSaid(
  body: string,
  templates: string[] | undefined,
  says: (text: string) => boolean,
): string | undefined {
  const saysIt = (text: string): boolean => says(text) || says(plainLine(text));
  return [...new Set(readings(ownText(body, templates)))].find((text) => {
    if (!saysIt(text)) return false;
    const isQuoted = text.match(INLINE_CODE)?.some((code) => saysIt(code));
    return !isQuoted || saysIt(text.replace(INLINE_CODE, '…'));
  });
}

/** A word, or a box, whose `x` is no word. */
const WORD_OR_BOX = /\[[ x]\]|[\p{L}\p{N}]+/giu;
/** A template's line with fewer words could be anyone's, unless it stands on a line of its own. */
const TELLING_WORDS = 4;

const wordsIn = (text: string): RegExpExecArray[] =>
  [...text.matchAll(WORD_OR_BOX)].filter(([word]) => word[0] !== '[');
const keyOf = (words: RegExpExecArray[]): string => words.map(([word]) => word.toLowerCase()).join(' ');

/** A text without the templates' lines, however they were wrapped, ticked or added to. */
export function withoutTemplateText(text: string, templates: string[]): string {
  const passages = templates.flatMap((template) => readings(visibleText(template))).map(wordsIn);
  const printed = new Set(passages.map(keyOf));
  const lengthsByStart = new Map<string, Set<number>>();
  for (const passage of passages.filter(({ length }) => length >= TELLING_WORDS)) {
    const start = keyOf(passage.slice(0, TELLING_WORDS));
    lengthsByStart.set(start, (lengthsByStart.get(start) ?? new Set<number>()).add(passage.length));
  }
  const words = wordsIn(text);
  let own = '';
  let from = 0;
  words.forEach(({ index }, at) => {
    const lengths = index < from ? [] : (lengthsByStart.get(keyOf(words.slice(at, at + TELLING_WORDS))) ?? []);
    const longest = Math.max(0, ...[...lengths].filter((length) => printed.has(keyOf(words.slice(at, at + length)))));
    const last = words[at + longest - 1];
    if (longest === 0 || !last) return;
    own += text.slice(from, index);
    from = last.index + last[0].length;
  });
  const isPrinted = (line: string): boolean => printed.has(keyOf(wordsIn(line)));
  return (own + text.slice(from)).replace(/.+/g, (line) => (isPrinted(line) ? '' : line));
}
