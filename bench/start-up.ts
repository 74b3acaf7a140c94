import { spawnSync } from 'node:child_process';
import { table } from '../src/text/markdown.js';
import { CLI, isolatedEnv, tempFolder } from '../test/support/processes.js';
import { median } from './timing.js';

const ROUNDS = 25;
const ISSUE = '# Export drops a row\nOn 2.1.0, `cart export` writes 2 rows for a cart of 3. I expected all 3.\n';
const CASES = {
  '`node -e 0`': ['-e', '0'],
  '`proofgate config`': [CLI, 'config'],
  '`proofgate issue`': [CLI, 'issue', 'issue.md'],
};

/** Whole processes, interleaved, outside any checkout. */
export async function run(): Promise<string> {
  const options = { cwd: tempFolder({ 'issue.md': ISSUE }), env: isolatedEnv() };
  const cases = Object.entries(CASES).map(([name, args]) => ({ name, args, durations: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { name, args, durations } of cases) {
      const start = performance.now();
      const { status } = spawnSync(process.execPath, args, options);
      durations.push(performance.now() - start);
      // 1 is a verdict: the issue is not ready.
      if (status !== 0 && status !== 1) throw new Error(`${name} exited with ${status}`);
    }
  }
  const empty = median(cases[0]?.durations ?? []);
  const rows = cases.map(({ name, durations }) => [
    name,
    median(durations).toFixed(0),
    (median(durations) / empty).toFixed(1),
  ]);
  return table(['Command', 'Median ms', 'Times `node -e 0`'], rows);
}
