import { ownName } from '../../model/proof-wording.js';

/** `test_a` of `test_a[1]`, `TestA` of `TestA/sub`, `a` of `tests::a`. */
const FUNCTION_NAME = /^(?:\w+::)*(\w+)(?:[[/]|$)/;
const DECLARATION = /\b(?:def|fn|func|void) (\w+)/;

const indentOf = (line: string): number => line.search(/\S/);

/** The lines of the block that opens at `start`. Only a function can have decorators or attributes above it. */
function blockAt(lines: string[], start: number, isFunction: boolean): string[] {
  const indent = indentOf(lines[start] ?? '');
  const continues = (line: string): boolean =>
    indentOf(line) === -1 || indentOf(line) > indent || (indentOf(line) === indent && /^\s*[)}\]]/.test(line));
  let [first, end] = [start, start + 1];
  while (end < lines.length && continues(lines[end] ?? '')) end++;
  for (let above = start - 1; isFunction && lines[above]?.trim() && !DECLARATION.test(lines[above] ?? ''); above--)
    if (/^\s*(?:@|#\[)/.test(lines[above] ?? '')) first = above;
  return lines.slice(first, end);
}

/** The text of the test with this name, without its layout; `undefined` where the name is made at run time. */
export function testSource(fileText: string, name: string): string | undefined {
  const title = ownName(name);
  const functionName = FUNCTION_NAME.exec(title)?.[1];
  if (!fileText.includes(functionName ?? title)) return undefined;
  const quoted = ["'", '"', '`'].map((quote) => `${quote}${title}${quote}`);
  const lines = fileText.split('\n');
  const blocks = lines.flatMap((line, at) => {
    if (functionName && DECLARATION.exec(line)?.[1] === functionName) return blockAt(lines, at, true);
    if (quoted.some((text) => line.includes(`(${text}`))) return blockAt(lines, at, false);
    // A formatter may put a long title on a line of its own.
    return at > 0 && quoted.some((text) => line.trim() === `${text},`) ? blockAt(lines, at - 1, false) : [];
  });
  return blocks.join('').replace(/\s/g, '') || undefined;
}

/** Whether `texts` hold this test in a form that none of `others` does. False also where it cannot be found. */
export function differsFrom(name: string, texts: string[], others: string[]): boolean {
  const elsewhere = new Set(others.map((text) => testSource(text, name)));
  return texts.map((text) => testSource(text, name)).some((source) => source && !elsewhere.has(source));
}
