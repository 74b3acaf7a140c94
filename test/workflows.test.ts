import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { needs } from './support/toolchains.js';

const read = (path) => readFileSync(path, 'utf8');
const filesIn = (folder, ending) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);
const IDLE_JOB = { 'runs-on': 'ubuntu-latest', steps: [{ run: 'echo' }] };

/** A workflow as it stands, or one around an example that shows only steps or a job. */
function asWorkflow(text) {
  const example = parse(text);
  if (example.jobs) return text;
  if (Array.isArray(example)) return stringify({ on: 'pull_request', jobs: { job: { ...IDLE_JOB, steps: example } } });
  const [{ needs }] = Object.values(example).map((job) => job ?? {});
  const needed = Object.fromEntries((needs ?? []).map((name) => [name, structuredClone(IDLE_JOB)]));
  return needs && stringify({ on: 'pull_request', jobs: { ...needed, ...example } });
}

const EXAMPLES = ['README.md', ...filesIn('docs', '.md')].flatMap((page) =>
  [...read(page).matchAll(/```yaml\n([\s\S]*?)```/g)].map(([, text], at) => [`${page} ${at}`, asWorkflow(text)]),
);
const FILES = [...filesIn('templates', 'workflow.yml'), ...filesIn('.github/workflows', '.yml')].map((path) => [
  path,
  read(path),
]);
const WORKFLOWS = [...FILES, ...EXAMPLES].filter(([, text]) => text);
const { inputs } = parse(read('action.yml'));

const problemsIn = (text) =>
  JSON.parse(spawnSync('actionlint', ['-format', '{{json .}}', '-'], { input: text, encoding: 'utf8' }).stdout);

it('finds the examples', () => {
  expect(WORKFLOWS.length - FILES.length).toBeGreaterThanOrEqual(3);
});

it('shows in the README the very workflow that `init` writes', () => {
  expect(read('README.md')).toContain(read('templates/workflow.yml'));
});

it('passes actionlint with every workflow, and not with a mistake in one', (context) => {
  needs(context, 'actionlint', '--version');
  for (const [name, text] of WORKFLOWS) expect.soft(problemsIn(text), name).toEqual([]);
  expect(problemsIn(read('templates/workflow.yml').replace('runs-on', 'run-on'))).not.toEqual([]);
});

it('uses Proofgate only at v1, with inputs that it has', () => {
  const jobs = WORKFLOWS.flatMap(([, text]) => Object.values(parse(text).jobs));
  const steps = jobs.flatMap((job) => job.steps ?? []).filter(({ uses }) => uses?.includes('/proofgate'));
  expect(new Set(steps.map(({ uses }) => uses))).toEqual(new Set(['OWNER/proofgate@v1']));
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(steps.flatMap((step) => Object.keys(step.with ?? {}))));
});
