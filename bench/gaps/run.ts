import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { table } from '../../src/text/markdown.js';
import { CLI, runNode } from '../../test/support/processes.js';
import { median } from '../timing.js';
import { setUpStryker } from './stryker.js';

// The whole of `prove` beside StrykerJS, on the lines that the last commit of each checkout changed.

const USAGE = `Usage: npx tsx bench/gaps/run.ts [--rounds 3] <checkout>...
Each checkout needs its dependencies, @stryker-mutator/core and Stryker's runner for Vitest or Jest installed.`;
const TIME_IN_TESTS = new URL('./time-in-tests.js', import.meta.url).href;

async function timed(args: string[], cwd: string) {
  const start = performance.now();
  const ended = await runNode(args, { cwd });
  if (ended.code !== 0)
    throw new Error(`In ${cwd}, ${args.join(' ')} exited with ${ended.code}:\n${ended.stdout}${ended.stderr}`);
  return { ...ended, seconds: (performance.now() - start) / 1000 };
}

async function measure(cwd: string, rounds: number) {
  const stryker = setUpStryker(cwd);
  const times = { prove: [], inTests: [], stryker: [] };
  let proof: { gaps?: unknown[]; breaks?: { tried: number; untried: number } };
  // In turns, so that other load on the machine weighs on both.
  for (let round = 0; round < rounds; round++) {
    const proved = await timed(
      ['--import', TIME_IN_TESTS, CLI, 'prove', '--base', 'HEAD^', '--budget', '3600', '--json'],
      cwd,
    );
    proof = JSON.parse(proved.stdout);
    times.prove.push(proved.seconds);
    times.inTests.push(Number(proved.stderr.trim().split('\n').at(-1)));
    times.stryker.push((await timed(stryker.args, cwd)).seconds);
  }
  const [prove, inTests, theirs] = [median(times.prove), median(times.inTests), median(times.stryker)];
  const { mutants, survivors } = stryker.outcome();
  const commit = execFileSync('git', ['rev-parse', '--short', 'HEAD'], { cwd, encoding: 'utf8' }).trim();
  const row = [
    `${basename(cwd)} ${commit}, ${stryker.testRunner}`,
    `${proof.breaks?.tried ?? 0}, ${proof.gaps?.length ?? 0}`,
    `${mutants}, ${survivors}`,
    prove.toFixed(1),
    theirs.toFixed(1),
    (prove / theirs).toFixed(2),
    inTests.toFixed(1),
    `${Math.round((100 * (prove - inTests)) / inTests)}%`,
  ];
  return { row, ratio: prove / theirs };
}

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const checkouts = positionals.map((path) => resolve(path));
const isPrepared = (cwd: string): boolean => existsSync(`${cwd}/node_modules/@stryker-mutator/core`);
if (checkouts.length === 0 || !checkouts.every(isPrepared) || !(Number(values.rounds) >= 1)) {
  console.error(USAGE);
  process.exit(2);
}

const results = [];
for (const cwd of checkouts) results.push(await measure(cwd, Number(values.rounds)));
const columns = [
  'Commit',
  'Breaks, gaps',
  'Mutants, survivors',
  '`prove`, s',
  'Stryker, s',
  'Ratio',
  'In test runs, s',
  "`prove`'s own, beside those",
];
console.log(
  table(
    columns,
    results.map(({ row }) => row),
  ),
);
console.log(`\nThe median ratio is ${median(results.map(({ ratio }) => ratio)).toFixed(2)}.`);
