import { anyOfExactly } from '../text/patterns.js';
import { adjacent, argument, assigned, below, element, labelled, type Mention } from './mentions.js';
import { NAME_CUE, secretKindOf } from './names.js';
import type { Span } from './spans.js';
import { isPlaceholder, matchAt } from './values.js';

/** A value is judged by this much text around it, which keeps the time linear. */
const CONTEXT_CHARS = 120;
/** The end of one value may be the name of the next, as in `token= password = x`. */
const OVERLAP_CHARS = 64;

/** What may join a name to its value, and how that value is read. The first that fits counts. */
const LINKS: [link: RegExp, read: (mention: Mention) => Span | undefined][] = [
  [/["']?(?: is)?:[ \t]{0,8}(?:(?:![\w!]+ )?[|>][\d+-]{0,2}[ \t]{0,8}(?:#.{0,80})?)?\n\s{0,80}/y, below], // token: |
  [/: ?[|>][+-]?\\n +/y, assigned], // the same in a JSON string
  [/ ?=\n[ \t]{1,40}(?=["'])|(?=<<\w)/y, assigned], // a string or a heredoc on the next line
  [/\\?["'\]]{0,2}[ \t]{0,40}(?:=>|:=|\?=|=(?![=>])|%3D)[ \t]{0,40}/iy, assigned], // token = x
  [/: ?(?:str|string|String|&str) = /y, assigned], // token: str = x
  [/\\?["'\]]{0,2}\*{0,2}(?: is| provided)?[ \t]{0,40}:(?![:=])\*{0,2}[ \t]{0,40}/y, labelled], // "token": x
  [/["']?,?\s{1,40}"?value"?(?:: ?|=)/y, assigned], // - name: TOKEN, with `value: x` below it
  [/>\s{0,40}(?=[^<]{1,4000}<\/)/y, element], // <token>x</token>
  [/\((?=["'])/y, argument], // setToken("x")
  [
    new RegExp(anyOfExactly(/["'], ?(?=["'])/, /[ \t]{1,8}\\\n[ \t]{0,40}/, /(?: is| was| provided)?[ \t]{1,40}/), 'y'),
    adjacent, // --token x
  ],
];

function valueOfName(text: string, start: number, end: number): Span | undefined {
  const name = text.slice(start, end);
  const lead = text.slice(Math.max(0, start - CONTEXT_CHARS), start);
  const kind = secretKindOf(name, lead);
  if (!kind) return undefined;
  for (const [pattern, read] of LINKS) {
    const link = matchAt(text, end, pattern);
    if (link === undefined) continue;
    const at = end + link.length;
    const [value = ''] = text.slice(at, at + CONTEXT_CHARS).split('\n', 1);
    const opensBlock = /^(?:"""|'''|\[|`)$/.test(value) || (/^["']$/.test(value) && link.endsWith('='));
    if (isPlaceholder(value.replace(/^[+-] +/, '')) && !opensBlock) return undefined;
    return read({ text, name, kind, before: lead, link, at, value });
  }
  return undefined;
}

/** The values of everything that is named like a secret. */
export function findNamedSecrets(text: string): Span[] {
  const spans: Span[] = [];
  const cues = new RegExp(NAME_CUE, 'gi');
  for (let cue = cues.exec(text); cue; cue = cues.exec(text)) {
    let start = cue.index;
    while (start > cue.index - OVERLAP_CHARS && /[\w.-]/.test(text[start - 1] ?? '')) start--;
    const end = cue.index + (matchAt(text, cue.index, /[\w.-]*\w/y) ?? '').length;
    const span = valueOfName(text, Math.max(start, end - CONTEXT_CHARS), end);
    if (span && span.end > span.start) spans.push(span);
    cues.lastIndex = Math.max(end, (span?.end ?? 0) - OVERLAP_CHARS);
  }
  return spans;
}
