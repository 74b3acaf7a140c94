import { type Wording, wordingTable } from '../text/wordings.js';
import { adjacent, argument, assigned, below, element, labelled, type SecretMention } from './mentions.js';
import { NAME_CUE, secretKindOf } from './names.js';
import type { Span } from './spans.js';
import { isPlaceholder, matchAt } from './values.js';

/** A value is judged by this much text around it, which keeps the time linear. */
const CONTEXT_CHARS = 120;
/** The end of one value may be the name of the next, as in `token= password = x`. */
const OVERLAP_CHARS = 64;

/** What may join a name to its value, and how that value is read. The first that fits counts. */
const LINKS = wordingTable<Wording & { read(mention: SecretMention): Span | undefined }>(
  {
    read: below,
    pattern: /["']?(?: is)?:[ \t]{0,8}(?:(?:![\w!]+ )?[|>][\d+-]{0,2}[ \t]{0,8}(?:#.{0,80})?)?\n\s{0,80}/y,
    example: 'token: |\n  x',
  },
  { read: assigned, pattern: /: ?[|>][+-]?\\n +/y, example: '"token: |\\n  x"' },
  { read: assigned, pattern: / ?=\n[ \t]{1,40}(?=["'])/y, example: 'token =\n  "x"' },
  { read: assigned, pattern: /(?=<<\w)/y, example: 'token<<EOF' },
  {
    read: assigned,
    pattern: /\\?["'\]]{0,2}[ \t]{0,40}(?:=>|:=|\?=|=(?![=>])|%3D)[ \t]{0,40}/iy,
    example: 'token = x',
  },
  { read: assigned, pattern: /: ?(?:str|string|String|&str) = /y, example: 'token: str = x' },
  {
    read: labelled,
    pattern: /\\?["'\]]{0,2}\*{0,2}(?: is| provided)?[ \t]{0,40}:(?![:=])\*{0,2}[ \t]{0,40}/y,
    example: '"token": x',
  },
  { read: assigned, pattern: /["']?,?\s{1,40}"?value"?(?:: ?|=)/y, example: '- name: TOKEN\n  value: x' },
  { read: element, pattern: />\s{0,40}(?=[^<]{1,4000}<\/)/y, example: '<token>x</token>' },
  { read: argument, pattern: /\((?=["'])/y, example: 'setToken("x")' },
  { read: adjacent, pattern: /["'], ?(?=["'])/y, example: '["--token", "x"]' },
  { read: adjacent, pattern: /[ \t]{1,8}\\\n[ \t]{0,40}/y, example: '--token \\\n  x' },
  { read: adjacent, pattern: /(?: is| was| provided)?[ \t]{1,40}/y, example: '--token x' },
);

function valueOfName(text: string, start: number, end: number): Span | undefined {
  const name = text.slice(start, end);
  const lead = text.slice(Math.max(0, start - CONTEXT_CHARS), start);
  const kind = secretKindOf(name, lead);
  if (!kind) return undefined;
  for (const { pattern, read } of LINKS) {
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
