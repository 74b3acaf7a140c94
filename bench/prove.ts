import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../src/text/markdown.js';
import { fix, nodeTests, REAL } from '../test/support/fixes.js';
import { CLI, runNode, tempFolder } from '../test/support/processes.js';
import { median } from './timing.js';

const ROUNDS = 5;
const TEST = 'test/add.test.js';
const CASES = [
  { testMs: 0, files: 10 },
  { testMs: 1000, files: 10 },
  { testMs: 0, files: 5000 },
];

async function seconds(args: string[], cwd: string): Promise<number> {
  const start = performance.now();
  const { code, stderr } = await runNode(args, { cwd });
  if (code !== 0) throw new Error(`${args.join(' ')} exited with ${code}: ${stderr}`);
  return (performance.now() - start) / 1000;
}

async function measure(testMs: number, files: number): Promise<string[]> {
  const counter = join(tempFolder(), 'runs');
  const old = `require('fs').appendFileSync('${counter}', '.'); await new Promise((done) => setTimeout(done, ${testMs}))`;
  const others = Object.fromEntries(
    Array.from({ length: files }, (_, at) => [`src/${at % 100}/${at}.js`, `// ${at}\n`]),
  );
  const { cwd } = fix({ [TEST]: nodeTests({ old, adds: REAL }) }, { ...others, [TEST]: nodeTests({ old }) });
  const times: { prove: number[]; alone: number[] } = { prove: [], alone: [] };
  let runs = 0;
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(counter, { force: true });
    times.prove.push(await seconds([CLI, 'prove'], cwd));
    runs = statSync(counter).size;
    let total = 0;
    for (let run = 0; run < runs; run++) total += await seconds([TEST], cwd);
    times.alone.push(total);
  }
  const [prove, alone] = [median(times.prove), median(times.alone)];
  return [...[testMs, files, runs].map(String), ...[alone, prove, 1.2 * alone + 1].map((value) => value.toFixed(2))];
}

/** `prove` on a real fix, beside as many plain runs of its test file as it makes. */
export async function run(): Promise<string> {
  const rows: string[][] = [];
  for (const { testMs, files } of CASES) rows.push(await measure(testMs, files));
  return table(
    ['A test takes, ms', 'Files', 'Runs', 'The runs alone, s', '`prove`, s', '1.2 times the runs + 1 s'],
    rows,
  );
}
