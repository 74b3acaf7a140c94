import { wording, wordingTable } from '../../../text/wordings.js';

/** Lines that only a program writes. */
export const MACHINE_LINES = wordingTable(
  { pattern: /^#\d+ +(?:0x[\da-f]+|\S+ ?\(|\/\S)/i, example: '#1  0x00007f1c in pickEncoder ()' },
  { pattern: /^(?:at|from) \S.{0,200}:\d+(?:\)|:in .*)?$/, example: 'at flush (/app/csv.js:10:2)' },
  { pattern: /^File ".{1,200}", line \d/, example: 'File "shop/total.py", line 3, in add' },
  { pattern: /^\d+:? +(?:\S+ +)?0x[\da-f]{6}/i, example: '3   libshop.dylib  0x00007fff2030 save + 12' },
  { pattern: /^(?:goroutine \d+ \[|thread '.{1,80}' panicked)/, example: 'goroutine 1 [running]:' },
  { pattern: /\b(?:signal SIG[A-Z]{3,4}|core dumped)\b/, example: 'Program terminated with signal SIGSEGV' },
  {
    pattern: /^\[?(?:\d{4}-\d\d-\d\d[ T]|[A-Z][a-z]{2} +\d+ )?\d\d:\d\d:\d\d\S* +\S+ +\S/,
    example: '[10:42:07] worker 3 lost',
  },
  { pattern: /^(?:\[(?:warn\w*|error|fatal|info|debug)\]|[EW]\/\w+\S*:) +\S/i, example: '[warn] cache is stale' },
  {
    pattern: /: (?:command not found|no such file|permission denied|cannot |unable to |undefined reference)/,
    example: 'bash: shop: command not found',
  },
);

const BRINGS_IN_OUTPUT = wording(
  /\b(?:prints?|printed|outputs?|says|said|reports|logs?|i (?:get|got)|message|traceback|stack ?trace|backtrace)(?: (?:this|is|was|the following))?(:?)$/i,
  'The console says:',
);
const COMMAND = wording(/^(?:\$|PS [^>]{1,100}>|[A-Z]:\\[^>]{0,100}>|\(gdb\)) ?[a-z.]/, '$ shop export');
/** A picture, markup, a field of the form, or the author speaking again. */
const IS_NO_OUTPUT = wording(
  /^(?:[!<#*_|-]|\d+\. |https?:|[\w ]{0,30}version\b|(?:i|my|we|please|thanks?|n\/a|none|nothing|no logs?)\b)/i,
  'Thanks for looking into it',
);
const FEWEST_WORDS = 3;
const MAX_LINES = 400;
const MAX_LINE_CHARS = 400;

function introduces(line: string, next: string): boolean {
  if (IS_NO_OUTPUT.test(next) || next.split(' ').length < FEWEST_WORDS) return false;
  const colon = BRINGS_IN_OUTPUT.exec(line)?.[1];
  // A sentence that was only wrapped goes on in lower case.
  return COMMAND.test(line) || colon === ':' || (colon === '' && !/^\p{Ll}/u.test(next));
}

/** Whether a body holds a log without a fence. It reads lines, since Markdown joins such a log into a paragraph. */
export function hasLooseOutput(body: string): boolean {
  const lines = body
    .replace(/<!--[\s\S]*?(?:-->|$)/g, '')
    .split('\n', MAX_LINES)
    .map((line) =>
      line
        .slice(0, MAX_LINE_CHARS)
        .replace(/^[\s>]+/, '')
        .trimEnd(),
    )
    .filter(Boolean);
  return lines.some(
    (line, at) =>
      MACHINE_LINES.some(({ pattern }) => pattern.test(line)) ||
      (!line.startsWith('#') && introduces(line, lines[at + 1] ?? '')),
  );
}
