import { toPullRequest } from '../src/model/api-shapes.js';
import { coveredFiles } from '../src/pull-requests/rules/ci/covered-files.js';
import { paragraphs, table } from '../src/text/markdown.js';
import { AWKWARD_PIECES, PARSERS } from '../test/support/parsers.js';
import { CLI, tempFolder } from '../test/support/processes.js';
import { changed, FIX, SOURCE_FILES } from '../test/support/samples.js';
import { timeProcesses } from './timing.js';

const ROUNDS = 5;
const SUSPECTS = 5;
const KB = 1024;

const range = (length: number): number[] => Array.from({ length }, (_, at) => at + 1);
const fill = (unit: string, bytes: number): string => unit.repeat(bytes / Buffer.byteLength(unit));
const asCode = (text: string): string => `\`\` ${JSON.stringify(text).replaceAll('|', '\\|')} \`\``;
const PROSE = '## Notes\n\nThe export took 120 ms because the loop read `rows` twice.\n\n- [x] Checked 3 sheets\n\n';

const pullRequest = (fields: object): string =>
  JSON.stringify({ ...FIX, labels: ['performance', 'lens:security'], files: SOURCE_FILES, ...fields });
const backlog = (size: number, blockerOf: (number: number) => number): string =>
  range(size)
    .map((number) => JSON.stringify({ number, title: 'Task', body: `Depends on #${blockerOf(number)}` }))
    .join('\n');

const GROWING: [name: string, command: string, make: (scale: number) => string][] = [
  ['`pr`, a description of 25 KB and 250 KB', 'pr', (scale) => pullRequest({ body: fill(PROSE, 25 * KB * scale) })],
  [
    '`pr`, 300 and 3,000 files',
    'pr',
    (scale) =>
      pullRequest({ files: range(300 * scale).map((at) => changed(`src/${at}.ts`, Array(50).fill('run();'))) }),
  ],
  ['`plan`, a chain 1,000 and 10,000 deep', 'plan', (scale) => backlog(1000 * scale, (number) => number - 1)],
  ['`plan`, a chain 10,000 and 100,000 deep', 'plan', (scale) => backlog(10_000 * scale, (number) => number - 1)],
  [
    '`plan`, a cycle of 1,000 and 10,000',
    'plan',
    (scale) => backlog(1000 * scale, (number) => (number % (1000 * scale)) + 1),
  ],
];

const AWKWARD = [
  '[',
  '`',
  '1',
  '1 ms ',
  ' ',
  'a/',
  'added a ',
  '"',
  '<!--',
  'no ',
  '# h\n',
  'a: b\n',
  '|a|\n',
  'closes #1 ',
  '- [x] a\n',
  'BREAKING CHANGE: no\n',
];

/** The least of several rounds, in milliseconds. */
function timeNamesakes(scale: number): number {
  const { files } = toPullRequest({
    ...FIX,
    files: range(300 * scale).map((at) => changed(`packages/${at}/src/index.ts`)),
  });
  const paths = range(1000 * scale).map((at) => (at % 2 ? `${at}/src/index.ts` : `/ci/packages/${at}/src/index.ts`));
  const report = { kind: 'coverage', file: 'lcov.info', lines: new Map(paths.map((path) => [path, new Map()])) };
  const times = range(4 * ROUNDS).map(() => {
    const start = performance.now();
    coveredFiles(files, [report]);
    return performance.now() - start;
  });
  return Math.min(...times);
}

async function growth(): Promise<string> {
  const rows: string[][] = [];
  for (const [name, command, make] of GROWING) {
    const cwd = tempFolder({ 'small.json': make(1), 'large.json': make(10) });
    const [small, large] = await timeProcesses(
      ['small.json', 'large.json'].map((file) => [CLI, command, file, '--json']),
      ROUNDS,
      cwd,
    );
    rows.push([name, `${Math.round(small)} ms`, `${Math.round(large)} ms`, (large / small).toFixed(1)]);
  }
  const [small, large] = [1, 10].map(timeNamesakes);
  const name = 'Matching 300 and 3,000 files called `index.ts` with 1,000 and 10,000 LCOV entries';
  rows.push([name, `${Math.round(small)} ms`, `${Math.round(large)} ms`, (large / small).toFixed(1)]);
  return table(['Ten times the input', 'Small', 'Large', 'Ratio'], rows);
}

async function awkward(): Promise<string> {
  const units = [PROSE, ...AWKWARD];
  const cwd = tempFolder(
    Object.fromEntries(units.map((unit, at) => [`${at}.json`, pullRequest({ body: `${fill(unit, 64 * KB)}x` })])),
  );
  const [usual, ...times] = await timeProcesses(
    units.map((_, at) => [CLI, 'pr', `${at}.json`, '--json']),
    ROUNDS,
    cwd,
  );
  const worst = Math.max(...times);
  const row = [
    `${Math.round(usual)} ms`,
    `${Math.round(worst)} ms`,
    asCode(AWKWARD[times.indexOf(worst)]),
    (worst / usual).toFixed(1),
  ];
  return table(
    ['`pr`, a usual 65 KB description', `The worst of ${AWKWARD.length} awkward ones`, 'Made of', 'Ratio'],
    [row],
  );
}

interface Swelling {
  madeOf: string;
  make(bytes: number): string;
}

/** A sample with an awkward piece repeated at one of three places, or with one of its lines repeated and numbered. */
function swellingsOf(sample: string): Swelling[] {
  const withPiece = [0, sample.length >> 1, sample.length].flatMap((at) =>
    AWKWARD_PIECES.map((piece) => ({
      madeOf: piece,
      make: (bytes: number) => `${sample.slice(0, at)}${fill(piece, bytes)}!${sample.slice(at)}`,
    })),
  );
  const withLine = [...sample.matchAll(/.+\n?/g)].map(({ 0: line, index }) => ({
    madeOf: line.trim().slice(0, 30),
    make(bytes: number) {
      const copies = range(bytes / line.length).map((number) => line.replace(/[a-z]\b/, `$&${number}`));
      return sample.slice(0, index) + copies.join('') + sample.slice(index);
    },
  }));
  return [...withPiece, ...withLine];
}

async function fastest(rounds: number, work: () => unknown): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** Of each parser's slowest small inputs, the one that is slowest at ten times the size. About 10 is linear. */
async function parsers(): Promise<string> {
  const rows: string[][] = [];
  for (const [name, { samples, read }] of Object.entries(PARSERS)) {
    const time = (text: string, rounds: number): Promise<number> => fastest(rounds, () => read(text));
    const screened = [];
    for (const swelling of samples.flatMap(swellingsOf)) {
      screened.push({ ...swelling, ms: await time(swelling.make(20 * KB), 1) });
    }
    let worst = { madeOf: '', small: 0, large: 0 };
    for (const { madeOf, make } of screened.sort((a, b) => b.ms - a.ms).slice(0, SUSPECTS)) {
      const large = await time(make(200 * KB), 2);
      if (large > worst.large) worst = { madeOf, large, small: await time(make(20 * KB), ROUNDS) };
    }
    const { madeOf, small, large } = worst;
    rows.push([name, asCode(madeOf), `${small.toFixed(1)} ms`, `${large.toFixed(1)} ms`, (large / small).toFixed(1)]);
  }
  return table(['Parser', 'Its worst input repeats', '20 KB', '200 KB', 'Ratio'], rows);
}

export async function run(): Promise<string> {
  return paragraphs(await growth(), await awkward(), await parsers());
}
