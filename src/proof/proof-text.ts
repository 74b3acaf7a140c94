import type { ComparedTest, Gap, Proof, ProofOutcome, TestName } from '../model/proof.js';
import { breaksSentence, GAP_FIX, gapSentence, MAX_GAPS_SHOWN, NEXT_STEPS } from '../model/proof-wording.js';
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
const MAX_UNDECIDED = 5;

const label = ({ name, file }: TestName, paint: Palette): string =>
  `${plainLine(name)}${file ? ` ${paint.dim(`(${plainLine(file)})`)}` : ''}`;

function capped(rows: string[]): string[] {
  return rows.length > MAX_ROWS ? [...rows.slice(0, MAX_ROWS), `  and ${rows.length - MAX_ROWS} more`] : rows;
}

function table(tests: ComparedTest[], paint: Palette): string[] {
  // A file that cannot load stops hundreds of tests that the change has nothing to do with.
  const notable = tests.filter(({ base, head, catches }) => base === 'failed' || head === 'failed' || catches);
  const undecided = tests.filter((test) => !notable.includes(test) && test.base !== test.head);
  const listed = undecided.length <= MAX_UNDECIDED ? [...notable, ...undecided] : notable;
  const steady = tests.filter(({ base, head }) => base === 'passed' && head === 'passed').length;
  const rows = listed.map((test) => {
    const said =
      test.base === 'failed' && test.failure ? `\n${' '.repeat(20)}${paint.dim(plainLine(test.failure))}` : '';
    return `  ${test.base.padEnd(9)}${test.head.padEnd(9)}${label(test, paint)}${said}`;
  });
  if (rows.length === 0) return [];
  const unlisted = undecided.filter((test) => !listed.includes(test) && test.head === 'passed').length;
  const rest = [
    ...(unlisted > 0 ? [`  not-run  passed   ${plural(unlisted, 'other test')}`] : []),
    ...(steady > 0 ? [`  passed   passed   ${plural(steady, 'other test')}`] : []),
  ];
  return [paint.dim('  Without  With     Test'), ...capped(rows), ...rest.map((row) => paint.dim(row))];
}

function gapLines(gap: Gap, paint: Palette): string[] {
  const { file, line, symbol, code = '' } = gap;
  const lines = code.replaceAll('\t', '  ').split('\n');
  const margin = Math.min(...lines.map((text) => text.search(/\S/)).filter((at) => at >= 0));
  const quoted = lines.map((text, at) => {
    const indent = ' '.repeat(Math.max(0, text.search(/\S/) - margin));
    return `  ${paint.dim(`${String(line + at).padStart(5)} |`)} ${indent}${plainLine(text.trim())}`;
  });
  const place = plainLine(`${file}:${line}${symbol ? `, in ${symbol}` : ''}`);
  return [`${paint.yellow('Gap')}  ${paint.bold(place)}`, `  ${plainLine(gapSentence(gap))}`, ...quoted];
}

/** For a terminal. */
export function renderProofText(proof: Proof, paint: Palette): string {
  const { outcome, reason, tests, rewritten, gaps = [] } = proof;
  const [word, colour] = HEADINGS[outcome];
  const heading = gaps.length > 0 ? `${word}, with ${plural(gaps.length, 'gap')}` : word;
  const next = gaps.length > 0 ? GAP_FIX : outcome !== 'proven' && NEXT_STEPS[outcome];
  const breaks = breaksSentence(proof);
  const old = capped(rewritten.map((test) => `  ${label(test, paint)}`));
  return [
    [`${paint.bold(paint[colour](heading))}  ${plainLine(reason)}`],
    table(tests, paint),
    old.length > 0
      ? ['Rewritten: the change edits or deletes these tests, and its code fails them as they were.', ...old]
      : [],
    ...gaps.slice(0, MAX_GAPS_SHOWN).map((gap) => gapLines(gap, paint)),
    breaks ? [paint.dim(breaks)] : [],
    next ? [`${paint.dim('Next:')} ${next}`] : [],
  ]
    .flatMap((lines) => (lines.length > 0 ? lines.join('\n') : []))
    .join('\n\n');
}
