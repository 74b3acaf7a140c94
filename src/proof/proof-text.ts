import type { ComparedTest, Proof, ProofOutcome, TestName } from '../model/proof.js';
import { NEXT_STEPS } from '../model/proof-wording.js';
import { plainLine } from '../text/escape.js';
import type { Palette } from '../text/terminal.js';
import { plural } from '../text/text.js';

const HEADINGS: Record<ProofOutcome, [text: string, colour: 'green' | 'yellow' | 'red']> = {
  proven: ['PROVEN', 'green'],
  'passes-without-change': ['PASSES WITHOUT THE CHANGE', 'yellow'],
  fails: ['FAILS', 'red'],
  inconclusive: ['INCONCLUSIVE', 'yellow'],
  'no-tests': ['NO TESTS', 'yellow'],
};

const MAX_ROWS = 20;

const label = ({ name, file }: TestName, paint: Palette): string =>
  `${plainLine(name)}${file ? ` ${paint.dim(`(${plainLine(file)})`)}` : ''}`;

function capped(rows: string[]): string[] {
  return rows.length > MAX_ROWS ? [...rows.slice(0, MAX_ROWS), `  and ${rows.length - MAX_ROWS} more`] : rows;
}

function table(tests: ComparedTest[], paint: Palette): string[] {
  const notable = tests.filter(({ base, head }) => base !== head || head === 'failed');
  const steady = tests.filter(({ base, head }) => base === 'passed' && head === 'passed').length;
  const rows = notable.map((test) => `  ${test.base.padEnd(9)}${test.head.padEnd(9)}${label(test, paint)}`);
  if (rows.length === 0) return [];
  const rest = steady > 0 ? [paint.dim(`  passed   passed   ${plural(steady, 'other test')}`)] : [];
  return [paint.dim('  Without  With     Test'), ...capped(rows), ...rest];
}

/** For a terminal. */
export function renderProofText({ outcome, reason, tests, rewritten }: Proof, paint: Palette): string {
  const [heading, colour] = HEADINGS[outcome];
  const old = capped(rewritten.map((test) => `  ${label(test, paint)}`));
  return [
    [`${paint.bold(paint[colour](heading))}  ${plainLine(reason)}`],
    table(tests, paint),
    old.length > 0
      ? ['Rewritten: the change edits or deletes these tests, and its code fails them as they were.', ...old]
      : [],
    outcome === 'proven' ? [] : [`${paint.dim('Next:')} ${NEXT_STEPS[outcome]}`],
  ]
    .flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []))
    .join('\n\n');
}
