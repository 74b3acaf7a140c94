import { anyOfExactly } from '../text/patterns.js';
import { anyWordingExactly } from '../text/wordings.js';
import { REDACTED, type Span } from './spans.js';

/** How far a value without quotes reaches. */
export const EXTENTS = {
  word: /\S+/y,
  line: /.+/y,
  words: /\S+(?:[ ,]+[a-z]+(?![^\s,"'.]))*/y,
  parameter: /[^\s&]+/y,
  /** A header may stand inside a command's quotes. */
  header: /[^\n']+?(?=["'](?:\s|$)|$)|.+/my,
  element: /[^<]{0,4000}[^<\s]/y,
};

const ENCLOSED = new RegExp(
  anyOfExactly(
    /"""[\s\S]{0,4000}?"""|'''[\s\S]{0,4000}?'''/,
    /\\"(?:[^\\\n]|\\[^"\n]){0,4000}\\"/, // in JSON that is itself in a string
    /(?:"(?:[^"\\\n]|\\.){0,4000}"|'[^'\n]{0,4000}')(?:[\w'"]\S*)?/, // a shell joins what follows the quote
    /"[^"]{1,4000}"(?=[,;]?$)|'[^']{1,4000}'(?=[,;]?$)|`[^`]{1,4000}`(?!\w)/, // over several lines
    /\[\s{0,40}["'][^\]]{0,4000}\]|\(["'][^)\n]{0,4000}\)/, // a list
    /<<[-~]?["']?(?<tag>\w{1,40})["']?\n[\s\S]{0,4000}?\n[ \t]{0,40}\k<tag>\b/, // a heredoc
    /["'].*/, // never closed
  ),
  'my',
);

export function matchAt(text: string, at: number, sticky: RegExp): string | undefined {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0];
}

/** The value that starts at `at`, without its quotes. */
export function valueAt(text: string, at: number, extent: RegExp): Span {
  const value = matchAt(text, at, ENCLOSED) ?? matchAt(text, at, extent) ?? '';
  const opening = /^(?:"""|'''|\\?["'`])/.exec(value)?.[0] ?? '';
  // A lone quote at the end closes a string that began before the name.
  const closing = opening && value.endsWith(opening) ? opening : (/["'`]$/.exec(value)?.[0] ?? '');
  return { start: at + opening.length, end: at + value.length - closing.length, standIn: REDACTED };
}

/** The lines that belong to the YAML key whose line ends at `lineEnd`: the next, and all as deep as that one. */
export function blockAfter(text: string, lineEnd: number): Span {
  const gap = matchAt(text, lineEnd, /\s*/y) ?? '';
  const start = lineEnd + gap.length;
  const indent = gap.length - gap.lastIndexOf('\n') - 1;
  const inDiff = matchAt(text, start, /[+-] {2,80}/y)?.replace(/^./, '[+-]');
  const marker = indent > 0 ? `[ \\t]{${indent}}` : (inDiff ?? '- ');
  const lines = matchAt(text, start, new RegExp(`.*(?:\\n+${marker}.*)*`, 'y')) ?? '';
  return { start, end: start + lines.length, standIn: REDACTED };
}

const STAND_IN = anyWordingExactly(
  { pattern: /^\[REDACTED/, example: '[REDACTED]' },
  { pattern: /^\$\(/, example: '$(cat file)' },
  { pattern: /^\$?\{\{/, example: '{{ token }}' },
  { pattern: /^<[a-z _-]+>/, example: '<your token>' },
);
const NO_SECRET = anyWordingExactly(
  { pattern: /^(?:\$\{?[A-Z_][A-Z\d_]*\}?|\$\{[\w.]+\}|\$env:\w+|%[A-Z_]+%)$/, example: '$TOKEN' },
  { pattern: /^(?:[!-/:-@[-`{-~…]{0,3}|\*+|xxx+)$/, example: '***' },
  { pattern: /^(?:~|\.\.?|\/[\w.-]+)(?:\/[\w.-]+)+$/, example: '/run/secrets/db' },
  { pattern: /^[\w./-]+\.(?:pem|key|crt|json|txt|ya?ml)$/, example: 'server.pem' },
  { pattern: /^\d+:\d+$/, example: '8080:80' },
  { pattern: /^\d{4}-\d\d-\d\d(?:T[\d:.Z+-]+)?$/, example: '2026-03-04' },
);
/** Types, settings such as `id-token: write`, and verdicts. */
const KEYWORDS = new Set(
  `true false null nil none undefined yes no ok string str number bool boolean read write inherit include omit
  same-origin basic bearer oauth oauth2 missing invalid expired required not empty unset`.split(/\s+/),
);

/** The lookbehind keeps a long run of these linear. */
const CLOSING_MARKS = /(?<![\\"'`”,;:.)])[\\"'`”,;:.)]+$/;

/** Whether `text` begins with something that stands for a secret and is none. */
export function isPlaceholder(text: string): boolean {
  const value = text.replace(/^\\?["'`(]?(?:(?:Bearer|Basic|token) (?=\S))?/, '');
  if (STAND_IN.test(value)) return true;
  const [spaced = ''] = value.split(/\s/, 1);
  // In quotes, the first word is not the whole value.
  if (/^\\?["']/.test(text) && spaced !== value && !/["']/.test(spaced) && spaced !== '') return false;
  const word = spaced.replace(CLOSING_MARKS, '');
  return KEYWORDS.has(word.toLowerCase()) || NO_SECRET.test(word);
}

const CODE = anyWordingExactly(
  { pattern: /^(?:await|new|yield) [A-Za-z_]/, example: 'await signIn()' },
  {
    pattern: /^[a-z_][A-Za-z_]*(?:(?:\??\.|::)[A-Za-z_]+)*(?:\((?:[A-Za-z_"')]|$)|\[["'])/,
    example: 'os.environ["TOKEN"]',
  },
  {
    pattern:
      /^(?:this|self|process|req|request|config|settings|options|args|env|user)(?:\??\.[A-Za-z_]+)+(?:[\s,;)!]|$)/,
    example: 'process.env.TOKEN',
  },
);

/** Whether `text` begins with an expression that fetches a secret and spells none out. */
export const isCode = (text: string): boolean =>
  CODE.test(text) && !/["'][^\s"']*[a-z][^\s"']*\d[^\s"']*["']/.test(text);

export const UUID = /^[a-f\d]{8}(?:-[a-f\d]{4}){3}-[a-f\d]{12}$/i;

/** A UUID, a long hexadecimal number, or twelve or more letters and digits with three groups of digits. A name has fewer. */
export function looksLikeKey(word: string): boolean {
  const runs = word.match(/[A-Za-z\d]{12,}/g) ?? [];
  return UUID.test(word) || runs.some((run) => (run.match(/\d+/g)?.length ?? 0) >= 3 || /^[a-f\d]{24,}$/.test(run));
}
