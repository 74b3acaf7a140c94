import { planBreaks } from '../../src/proof/breaks/index.js';
import { fix, nodeTests, REAL } from './fixes.js';

/** One file from a diff, whose lines begin with `+`, `-` or a space. With no old line, the file is new. */
export function changed(path: string, diff: string) {
  const lines = diff.replace(/^\n/, '').split('\n');
  const without = (mark: string) =>
    lines.flatMap((line) => (line.startsWith(mark) ? [] : `${line.slice(1)}\n`)).join('');
  return { path, before: without('+') || undefined, after: without('-') };
}

/** Each break that can be a gap, as "line: change", in the order of the lines. */
export async function listBreaks(...files: Parameters<typeof planBreaks>[0]) {
  const breaks = (await planBreaks(files)).filter(({ onlyProves }) => !onlyProves);
  return breaks.toSorted((a, b) => a.line - b.line).map(({ line, change }) => `${line}: ${change}`);
}

/** A proven fix whose second line no test pins. Only a grammar can tell that the line is an `if`. */
export function fixWithGap() {
  return fix({
    'src/add.js': 'exports.add = (a, b) => {\n  if (b === undefined) return a;\n  return a + b;\n};\n',
    'test/add.test.js': nodeTests({ adds: REAL }),
  });
}
