import { execFile } from 'node:child_process';
import { readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { FailureReport } from '../../src/model/failure-report.js';
import { CLI, waitFor, writeFiles } from '../../test/support/processes.js';
import type { Agent } from './agents.js';
import { assertOnlyLoopback, PATH } from './isolation.js';
import { startModel } from './model.js';
import { SCRIPTS, type Scenario } from './scenarios.js';

const TIMEOUT_MS = 180_000;

export type Reports = Record<'hooks' | 'transcripts', FailureReport[]>;

/** The last hook leaves its work to a detached process in the clone. */
function isAnyProcessIn(folder: string): boolean {
  return readdirSync('/proc').some((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/cwd`) === folder;
    } catch {
      return false;
    }
  });
}

/** Takes one agent through one scenario, in a new clone and a new home under `folder`. */
export async function runTrial(agent: Agent, scenario: Scenario, modules: string, folder: string): Promise<Reports> {
  assertOnlyLoopback();
  const [home, clone] = [join(folder, 'home'), join(folder, 'shop')];
  const run = async (program: string, args: string[], env = {}): Promise<string> => {
    const options = { cwd: clone, env: { PATH, HOME: home, ...env }, timeout: TIMEOUT_MS };
    const running = promisify(execFile)(program, args, options);
    running.child.stdin?.end();
    return (await running).stdout;
  };
  const proofgate = (...args: string[]): Promise<string> => run(process.execPath, [CLI, ...args]);

  const scripts = Object.entries(SCRIPTS).map(([path, script]) => [path, `#!/bin/sh\n${script}\n`]);
  writeFiles(clone, { 'README.md': '# Shop\n', ...Object.fromEntries(scripts) });
  writeFiles(home, { '.gitconfig': '' });
  await run('chmod', ['+x', ...Object.keys(SCRIPTS)]);
  await run('git', ['init', '--quiet']);
  await proofgate('init', '--hooks', agent.name, ...(scenario.brief ? ['--brief'] : []));

  for (const [at, steps] of scenario.sessions.entries()) {
    const model = await startModel(agent.protocol, steps, `s${at}`);
    try {
      const { args, env, home: files = {} } = agent.launch(model.url, clone);
      writeFiles(home, files);
      const output = await run(join(modules, agent.program), args, env);
      if (!model.isFinished()) throw new Error(`It stopped before the end of its script:\n${output}`);
      const isLast = at === scenario.sessions.length - 1;
      const untold = scenario.brief?.find((words) => isLast && !model.opening().includes(words));
      if (untold) throw new Error(`The model was not told "${untold}" at the start of its session.`);
    } finally {
      model.stop();
    }
    await waitFor(() => !isAnyProcessIn(clone), 'the hooks to finish');
  }
  const transcripts = join(home, agent.transcripts);
  return {
    hooks: JSON.parse(await proofgate('report', '--list-unfiled', '--json')),
    transcripts: JSON.parse(await proofgate('report', '--transcript', transcripts, '--dry-run', '--json')),
  };
}
