import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readBranch } from '../../src/git/branch.js';
import { checkout } from '../support/checkout.js';
import { TOKENS } from '../support/github/server.js';
import { runCli, tempFolder } from '../support/processes.js';
import { FIX, SOURCE_FILES, STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const signedIn = () => ({ env: { GITHUB_API_URL: world.github.url, GH_TOKEN: TOKENS.user('maintainer') } });

async function json(args, options) {
  const { code, stdout, stderr } = await runCli([...args, '--json'], options);
  expect(stdout, stderr).not.toBe('');
  return { code, ...JSON.parse(stdout) };
}

describe('issue', () => {
  const { title, body, labels } = STRONG_ISSUE;
  const flags = labels.flatMap((label) => ['--label', label]);

  it('gives one result for every form of one issue', async () => {
    const cwd = tempFolder({
      'api.json': JSON.stringify({ title, body, labels: labels.map((name) => ({ name })) }),
      'webhook.json': JSON.stringify({ action: 'opened', issue: STRONG_ISSUE }),
      'matter.md': `---\nTitle: ${title}\nlabels: ${labels.join(', ')}\n---\n${body}`,
      'heading.md': Buffer.from(`\ufeff# ${title}\n${body}`.replaceAll('\n', '\r\n'), 'utf16le'),
    });
    const expected = await json(['issue', 'api.json'], { cwd });
    expect(expected).toMatchObject({ code: 0, state: 'ready', config: 'defaults' });
    for (const args of [['webhook.json'], ['matter.md'], ['heading.md', ...flags], ['-', '--title', title, ...flags]]) {
      expect(await json(['issue', ...args], { cwd, input: body })).toEqual(expected);
    }
  });

  it('reads an issue on GitHub by reference or URL, and writes nothing', async () => {
    const issue = world.repo.addIssue({ ...WEAK_ISSUE, body: null });
    for (const target of ['acme/app#1', issue.html_url])
      expect(await json(['issue', target], signedIn())).toMatchObject({ code: 1, number: 1, state: 'needs-info' });
    expect(world.github.writes).toEqual([]);
  });
});

describe('pr', () => {
  it("judges the local branch by its commits and its base's config", async () => {
    const { cwd, commit } = checkout({ '.github/proofgate.yml': '' });
    commit(`${FIX.title}\n\n${FIX.body}`, {
      'src/a.ts': 'keepRow();\n'.repeat(20),
      'src/b.ts': 'b();\n',
      '.github/proofgate.yml': 'rigor: fast\n',
    });
    expect(await json(['pr'], { cwd })).toMatchObject({
      code: 1,
      verdict: 'REJECTED',
      config: 'main:.github/proofgate.yml',
    });
    commit('Test it', { 'test/a.test.ts': 'check();\n' });
    const { code, stdout } = await runCli(['pr', '--base', 'main'], { cwd });
    expect([code, stdout.includes('\u001b')]).toEqual([0, false]);
    expect(stdout).toMatch(/^APPROVED[\s\S]*regression-test +│ verified/);
  });

  it('reads renames, deletions, binary files and odd names from git', async () => {
    const { cwd, git, commit } = checkout({ 'old.ts': 'one\ntwo\n', 'gone.ts': 'x\n' });
    git('mv', 'old.ts', 'new name.ts');
    git('rm', 'gone.ts');
    commit('Move', { 'a.png': Buffer.from([0, 1]), 'é.md': 'diff --git a b\n' });
    expect((await readBranch(undefined, cwd)).pullRequest.files).toMatchObject([
      { path: 'a.png', status: 'added', patch: undefined },
      { path: 'gone.ts', status: 'removed', deletions: 1 },
      { path: 'new name.ts', previousPath: 'old.ts', additions: 0 },
      { path: 'é.md', additions: 1 },
    ]);
  });

  it('agrees between a file and GitHub', async () => {
    world.repo.addPull({ ...FIX, files: SOURCE_FILES });
    const cwd = tempFolder({ 'pr.json': JSON.stringify({ ...FIX, number: 1, files: SOURCE_FILES }) });
    expect(await json(['pr', 'acme/app#1'], signedIn())).toMatchObject(await json(['pr', 'pr.json'], { cwd }));
  });
});

it('plans a repository and a file alike', async () => {
  const rows = [
    { title: 'Schema', state: 'closed' },
    { title: 'API', body: 'Depends on #1' },
    { title: 'UI', blocked_by: [2] },
  ].map((fields) => world.repo.addIssue(fields));
  world.repo.blockedBy.set(3, [2]);
  const cwd = tempFolder({ 'all.jsonl': rows.map((row) => JSON.stringify(row)).join('\r\n') });
  const plan = await json(['plan', 'all.jsonl'], { cwd });
  expect(plan).toMatchObject({ next: [2], batches: [[2], [3]], blocked: [{ number: 3, by: [2] }], cycles: [] });
  expect(await json(['plan', 'acme/app'], signedIn())).toEqual(plan);
  expect((await runCli(['plan', 'all.jsonl'], { cwd })).stdout).toMatch(/1 of 3 issues closed\n\nNext\n {2}#2 API/);
});

describe('init', () => {
  it('writes a workflow, a valid config and templates that earn nothing', async () => {
    const cwd = tempFolder();
    await runCli(['init', '--action', 'acme/proofgate@v1'], { cwd });
    const workflow = parse(readFileSync(join(cwd, '.github/workflows/proofgate.yml'), 'utf8'));
    expect(workflow.on.pull_request_target.types).toEqual(
      expect.arrayContaining(['edited', 'labeled', 'ready_for_review']),
    );
    expect(workflow.jobs.proofgate.steps).toEqual([{ uses: 'acme/proofgate@v1', with: { status: true } }]);
    expect((await runCli(['config'], { cwd })).stdout).toMatch(/^# Config: \.github\/proofgate\.yml\n/);
    for (const name of ['bug', 'feature'])
      expect((await json(['issue', `.github/ISSUE_TEMPLATE/${name}.md`], { cwd })).score).toBeLessThanOrEqual(2);
  });

  it('never overwrites, nor adds a rival', async () => {
    const cwd = tempFolder({ '.github/proofgate.yaml': 'rigor: fast', 'docs/PULL_REQUEST_TEMPLATE.md': 'Ours' });
    const { stdout } = await runCli(['init'], { cwd });
    expect(stdout).toMatch(/kept +\.github\/proofgate\.yaml\nkept +docs\/PULL_REQUEST_TEMPLATE\.md/);
    expect((await json(['config'], { cwd })).rigor).toBe('fast');
  });
});

it.each([
  [['issue', 'gone.md'], 'Cannot read gone.md: there is no such file.'],
  [['issue', 'big.md'], 'big.md is over the limit of 262,144 bytes.'],
  [['issue', 'broken.json'], 'broken.json is not valid JSON'],
  [['issue', 'labels.json'], 'labels.json: `labels` must be a list.'],
  [['issue', 'ok.md', '--config', 'typo.yml'], 'typo.yml:1: `isues`: unknown key. Did you mean `issues`?'],
  [['issue', 'acme/app#1'], 'needs a GitHub token'],
  [['pr'], 'This is not a git checkout'],
  [['pr', 'webhook.json'], 'webhook.json has no `files`'],
  [['plan', 'rows.jsonl'], 'rows.jsonl:2: not valid JSON'],
  [['isue'], 'Did you mean issue?'],
  [['issue'], 'missing required argument'],
])('answers %j with its cause, exit code 2 and no stack trace', async (args, message) => {
  const cwd = tempFolder({
    'ok.md': 'Hello',
    'big.md': 'x'.repeat(262_145),
    'broken.json': '{',
    'labels.json': '{"title":"t","labels":"bug"}',
    'typo.yml': 'isues: {}',
    'webhook.json': '{"pull_request":{"title":"t","changed_files":2}}',
    'rows.jsonl': '{"number":1}\n{',
  });
  const { code, stdout, stderr } = await runCli(args, { cwd });
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
