import { appendFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../src/text/markdown.js';
import { claudeRecords, did, jsonLines, times } from '../test/support/agents.js';
import { tempFolder } from '../test/support/processes.js';
import { measureCli } from './timing.js';

const MB = 1_000_000;
const SOURCE = 'export const total = lines.reduce((sum, line) => sum + line.price, 0);\n'.repeat(120);
const PASSES = '✓ test/cart.test.ts > adds up the lines 2ms\n'.repeat(80);

const wordFor = (number: number): string => String(number).replace(/\d/g, (digit) => 'ghijklmnop'[digit]);

/** About 60 KB of a session: one failure that every session meets, and one that no other round has. */
function round(at: number) {
  return [
    did.fail('./scripts/seed.sh', 'Exit code 1\nerror: table users is locked'),
    ...times(5, () => ({ ...did.call('Read', { file_path: 'src/cart.ts' }), output: SOURCE })),
    did.edit(),
    did.run('npm test 2>&1 | tail -90', `${PASSES}FAIL test/${wordFor(at)}.test.ts\nTests: 1 failed, 80 passed`),
    did.edit(),
    did.run('npm test', `${PASSES}Tests: 81 passed`),
    did.say('All tests pass.'),
  ];
}

function writeHistory(megabytes: number, roundsPerSession: number): { folder: string; sessions: number } {
  const folder = tempFolder();
  let sessions = 0;
  for (let at = 0, bytes = 0; bytes < megabytes * MB; at++) {
    if (at % roundsPerSession === 0) sessions++;
    const text = jsonLines(claudeRecords(round(at), `session-${sessions}`));
    appendFileSync(join(folder, `${sessions}.jsonl`), text);
    bytes += Buffer.byteLength(text);
  }
  return { folder, sessions };
}

/** `report --transcript <folder> --dry-run` as a whole process, on a history and on one four times its size. */
export async function run(): Promise<string> {
  const rows = [];
  for (const [name, roundsPerSession] of [
    ['Sessions of 250 KB', 4],
    ['One session', Number.POSITIVE_INFINITY],
  ] as const) {
    const results = [];
    for (const megabytes of [50, 200]) {
      const { folder, sessions } = writeHistory(megabytes, roundsPerSession);
      const result = await measureCli(['report', '--transcript', folder, '--dry-run', '--json'], folder);
      rmSync(folder, { recursive: true });
      if (JSON.parse(result.stdout)[0]?.sessions !== sessions)
        throw new Error(`${name} were misread: ${result.stdout}`);
      results.push(result);
    }
    const [small, large] = results;
    rows.push([name, large.seconds.toFixed(1), (large.seconds / small.seconds).toFixed(1), large.peakMb.toFixed(0)]);
  }
  return table(['200 MB as', 'Seconds', 'Times 50 MB', 'Peak memory, MB'], rows);
}
