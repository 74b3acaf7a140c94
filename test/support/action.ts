import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOKENS } from './github/server.js';
import { ROOT, runNode, tempFolder } from './processes.js';

let alone: string;

/** `dist/`, copied into an empty folder, as the runner has it: with no `node_modules`. */
function actionFile() {
  if (!alone) {
    const folder = tempFolder();
    cpSync(join(ROOT, 'dist'), folder, { recursive: true, filter: (path) => !/dist.(?:types|chunks)$/.test(path) });
    alone = join(folder, 'action.js');
  }
  return alone;
}

/** The files and environment that the runner gives a step. */
export function prepareAction(github, eventName, payload, { inputs = {}, files = {}, env = {} } = {}) {
  const runner = tempFolder({ 'event.json': JSON.stringify(payload), output: '', summary: '' });
  const workspace = tempFolder(files);
  const given = Object.entries({ token: TOKENS.action, ...inputs });
  return {
    args: [actionFile()],
    cwd: workspace,
    runner,
    env: {
      GITHUB_API_URL: github.url,
      GITHUB_SERVER_URL: github.origin,
      GITHUB_REPOSITORY: payload.repository.full_name,
      GITHUB_EVENT_NAME: eventName,
      GITHUB_EVENT_PATH: join(runner, 'event.json'),
      GITHUB_OUTPUT: join(runner, 'output'),
      GITHUB_STEP_SUMMARY: join(runner, 'summary'),
      GITHUB_WORKSPACE: workspace,
      GITHUB_WORKFLOW: 'Proofgate',
      GITHUB_JOB: 'gate',
      GITHUB_RUN_ID: '77',
      RUNNER_TEMP: runner,
      ...Object.fromEntries(given.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
      ...env,
    },
  };
}

export async function runAction(github, eventName, payload, options) {
  const { args, cwd, env, runner } = prepareAction(github, eventName, payload, options);
  const ended = await runNode(args, { cwd, env });
  const written = readFileSync(join(runner, 'output'), 'utf8');
  const outputs = Object.fromEntries(
    [...written.matchAll(/^(.+)<<(.+)\n([\s\S]*?)\n\2$/gm)].map((match) => [match[1], match[3]]),
  );
  const result = outputs['result-file'] && JSON.parse(readFileSync(outputs['result-file'], 'utf8'));
  return { ...ended, outputs, result, summary: readFileSync(join(runner, 'summary'), 'utf8') };
}
