import { spawnSync } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { findClone } from '../src/failure-reports/delivery/state.js';
import { remember } from '../src/failure-reports/hooks/memory.js';
import { digest } from '../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../src/failure-reports/rules/observe.js';
import { table } from '../src/text/markdown.js';
import { claudeHooks, did, makeClone, times } from '../test/support/agents.js';
import { CLI, isolatedEnv, tempFolder } from '../test/support/processes.js';
import { median } from './timing.js';

const ROUNDS = 40;
const SESSIONS_A_MONTH = 300;

/** Ten sessions a day, each with ten failures. */
async function rememberAMonth(clone: string): Promise<void> {
  const calls = times(10, (at) =>
    did.fail(`./step${at}.sh`, `error: no ${'abcdefghij'[at]}\n${'loading\n'.repeat(20)}`),
  );
  const events = calls.flatMap((call) => observe(call));
  for (let at = 0; at < SESSIONS_A_MONTH; at++) await remember(clone, digest(`s${at}`, { agent: 'Codex', events }));
}

/** Whole processes, interleaved, each beside an empty Node process. */
export async function run(): Promise<string> {
  const cwd = makeClone();
  process.env.PROOFGATE_STATE_DIR = tempFolder();
  await rememberAMonth(findClone(cwd).key);
  const env = isolatedEnv({ PROOFGATE_STATE_DIR: process.env.PROOFGATE_STATE_DIR });
  const agent = claudeHooks('bench', cwd);
  const trace = '    at connect (/home/dev/app/src/db.js:12:9)\n'.repeat(40);
  const passed = { tool_name: 'Bash', tool_input: { command: 'npm test' }, tool_response: { stdout: 'ok' } };
  const hook = [CLI, 'hook'];
  const cases: [name: string, args: string[], input: string][] = [
    ['`node -e 0`', ['-e', '0'], ''],
    ['A call that passed', hook, agent.payload('PostToolUse', passed)],
    ['A failure with 2 KB of error', hook, agent.failure('./seed.sh', `Exit code 1\nError: table is locked\n${trace}`)],
    ['The end of a turn', hook, agent.payload('Stop', { last_assistant_message: 'Done. All tests pass.' })],
    ['The end of a session', hook, claudeHooks('quiet', cwd).end()],
  ];
  const durations = cases.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, [name, args, input]] of cases.entries()) {
      const start = performance.now();
      const { status } = spawnSync(process.execPath, args, { cwd, env, input });
      durations[at]?.push(performance.now() - start);
      if (status !== 0) throw new Error(`${name} exited with ${status}`);
    }
    // The detached process of the session's end would slow the next round.
    await sleep(1000);
  }
  const medians = durations.map(median);
  const rows = cases.map(([name], at) => [
    name,
    (medians[at] ?? 0).toFixed(1),
    ((medians[at] ?? 0) / (medians[0] ?? 1)).toFixed(2),
  ]);
  return table(['Hook event', 'Median ms', 'Times `node -e 0`'], rows);
}
