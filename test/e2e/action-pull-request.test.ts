import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { prepareAction, runAction } from '../support/action.js';
import { Reply } from '../support/github/reply.js';
import { TOKENS } from '../support/github/server.js';
import { user } from '../support/github/state.js';
import { ROOT, runNode } from '../support/processes.js';
import { startProxy } from '../support/proxy.js';
import { changed, FIX, SOURCE_FILES, TEST_FILE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn({ prefix: '/api/v3' });
const CONFIG = '.github/proofgate.yml';
const WITH_TEST = [...SOURCE_FILES, TEST_FILE];

const open = (fields) => world.repo.addPull({ ...FIX, files: SOURCE_FILES, ...fields });
const run = (pull, options, action = 'opened', extra = {}) =>
  runAction(world.github, 'pull_request', world.repo.pullEvent(action, pull, extra), options);
const lastRun = () => world.repo.checkRuns.at(-1);

describe('the check run', () => {
  it('rejects a fix without a test, on the head commit, in at most sixteen requests', async () => {
    const pull = open();
    const { code, outputs, summary } = await run(pull);
    expect(code).toBe(1);
    expect(world.repo.checkRuns).toMatchObject([
      {
        name: 'Proofgate',
        head_sha: pull.head.sha,
        status: 'completed',
        conclusion: 'failure',
        output: { title: 'REJECTED: 1 critical' },
      },
    ]);
    expect(lastRun().output.summary).toContain('| Location | Severity | Category | Description | Fix |');
    expect(summary.trim()).toBe(lastRun().output.summary);
    expect(outputs).toMatchObject({ verdict: 'REJECTED', archetype: 'reliability-fixer', lenses: '', score: '' });
    expect(world.github.requests.length).toBeLessThanOrEqual(16);
  });

  it.each([
    ['a fix with a test', { files: WITH_TEST }],
    ['a docs typo with no body', { title: 'docs: fix a typo', body: null, files: [changed('README.md')] }],
    [
      'a test on the second page of files',
      { files: [...Array.from({ length: 100 }, (_, at) => changed(`src/${at}.ts`)), TEST_FILE] },
    ],
  ])('approves %s', async (_, fields) => {
    expect((await run(open(fields))).code).toBe(0);
    expect(lastRun().conclusion).toBe('success');
  });

  it('judges the live text, keeps one run on the commit, and writes nothing when nothing changed', async () => {
    const pull = open({ body: null, files: WITH_TEST });
    const stale = world.repo.pullEvent('opened', pull);
    await runAction(world.github, 'pull_request', stale);
    pull.issue.body = FIX.body;
    expect((await runAction(world.github, 'pull_request', stale)).code).toBe(0);
    await runAction(world.github, 'pull_request', stale);
    expect(world.repo.checkRuns).toMatchObject([{ conclusion: 'success' }]);
    expect(world.github.writes).toHaveLength(2);
  });

  it.each([
    [SOURCE_FILES, 1, 'REJECTED'],
    [WITH_TEST, 0, 'APPROVED'],
  ])('gives a fork its verdict through the summary and the exit code (case %#)', async (files, exitCode, verdict) => {
    const { code, summary, stdout } = await run(open({ files, fork: true }), {
      inputs: { token: TOKENS.readOnly, comment: true },
    });
    expect([code, world.repo.checkRuns.length]).toEqual([exitCode, 0]);
    expect(summary).toContain(`## ${verdict}`);
    expect(stdout.includes('::error title=regression-test::')).toBe(exitCode === 1);
    expect(stdout).not.toContain('403');
  });

  it.each([
    [{ 'fail-on': 'never' }, SOURCE_FILES, 0, 'neutral'],
    [{ 'fail-on': 'Warning' }, [SOURCE_FILES[0]], 1, 'failure'],
    [{ 'dry-run': true }, SOURCE_FILES, 1, undefined],
  ])('follows %j', async (inputs, files, code, conclusion) => {
    expect((await run(open({ files }), { inputs })).code).toBe(code);
    expect(lastRun()?.conclusion).toBe(conclusion);
  });

  it('keeps one comment where asked', async () => {
    const pull = open();
    await run(pull, { inputs: { comment: true } });
    world.repo.push(pull, WITH_TEST);
    await run(pull, { inputs: { comment: true } });
    expect(world.repo.comments).toMatchObject([{ body: expect.stringContaining('## APPROVED') }]);
  });

  it('never counts its own job as evidence', async () => {
    const pull = open({ files: WITH_TEST });
    world.repo.addCheckRun({ name: 'test', head_sha: pull.head.sha, status: 'in_progress' });
    const { result } = await run(pull, { env: { GITHUB_JOB: 'test' } });
    expect(result.requirements).toContainEqual(expect.objectContaining({ id: 'tests-pass', status: 'not-applicable' }));
  });

  it('takes a thousand failed tests inside the limits, none twice, even when answers are lost', async () => {
    const cases = Array.from(
      { length: 1000 },
      (_, at) =>
        `<testcase name="行を保つ ${at} ::error::x" file="test/export.test.ts" line="${at + 1}"><failure message="失敗 ##[error]@owner"/></testcase>`,
    );
    world.github.fail(/POST .*check-runs/, { drop: true, afterWrite: true });
    world.github.fail(/PATCH .*check-runs/, { status: 502, afterWrite: true });
    world.github.fail(/PATCH .*check-runs/, { status: 502 });
    const { code, stdout } = await run(open({ files: WITH_TEST }), {
      inputs: { reports: '*.xml' },
      files: { 'junit.xml': `<testsuite>${cases.join('')}</testsuite>` },
    });
    expect(code).toBe(1);
    expect(world.repo.checkRuns).toMatchObject([{ status: 'completed', output: { title: 'REJECTED: 1000 critical' } }]);
    expect(lastRun().annotations.map(({ start_line }) => start_line)).toEqual(cases.map((_, at) => at + 1));
    expect(stdout.match(/^\s*::.*|##\[/gm)).toEqual(['::error::REJECTED: 1000 critical']);
  });

  it("keeps a secret in a test's failure out of the check run", async () => {
    const token = `ghp_${'a1B2'.repeat(9)}`;
    const files = {
      'junit.xml': `<testsuite><testcase name="login"><failure message="refused ${token}"/></testcase></testsuite>`,
    };
    await run(open({ files: WITH_TEST }), { inputs: { reports: 'junit.xml' }, files });
    expect(lastRun().output.summary).toContain('`login` failed: refused \\[REDACTED\\]');
    expect(JSON.stringify(lastRun())).not.toContain(token);
  });

  it('shows what a second push resolved, and what persists', async () => {
    const pull = open({ body: 'Keeps the last row.' });
    await run(pull);
    await run(pull, {}, 'synchronize', { before: world.repo.push(pull, WITH_TEST) });
    expect(lastRun().output.summary).toMatch(
      /Root cause.*persisting, 2 pushes[\s\S]*### Resolved\n\n- Regression test/,
    );
  });

  it('warns that it closes a blocked issue, and offers release text, where the config asks', async () => {
    world.repo.files.main[CONFIG] = 'planning: { dependencies: true, changelog: true }';
    world.repo.addIssue({ title: 'Schema' });
    world.repo.addIssue({ title: 'Export', body: 'Depends on #1' });
    const { outputs } = await run(open({ body: `${FIX.body} Closes #2`, files: WITH_TEST }));
    expect(outputs.issues).toBe('2');
    expect(lastRun().output.summary).toMatch(
      /closes #2, which is still blocked by #1[\s\S]*- Fixed: keep the last row in CSV exports \(#3\)/,
    );
  });
});

describe('other events', () => {
  it("concludes on a merge group's commit", async () => {
    const { issue } = open({ files: WITH_TEST });
    const merge_group = { head_sha: 'group', head_ref: `refs/heads/gh-readonly-queue/main/pr-${issue.number}-abc123` };
    await runAction(world.github, 'merge_group', { merge_group, repository: world.repo.toJSON() });
    expect(world.repo.checkRuns).toMatchObject([{ head_sha: 'group', conclusion: 'success' }]);
  });

  it("finds a fork's pull request by its head on workflow_run, and follows its pushes", async () => {
    const pull = open({ fork: true });
    const finish = () =>
      runAction(world.github, 'workflow_run', {
        workflow_run: { event: 'pull_request', head_sha: pull.head.sha, pull_requests: [] },
        repository: world.repo.toJSON(),
      });
    await finish();
    world.repo.push(pull, WITH_TEST);
    await finish();
    expect(world.repo.checkRuns).toMatchObject([
      { conclusion: 'failure' },
      { head_sha: pull.head.sha, output: { summary: expect.stringContaining('### Resolved') } },
    ]);
  });

  it.each([
    ['maintainer', 'verified'],
    ['stranger', 'missing'],
  ])("weighs a %s's approval on pull_request_review", async (login, status) => {
    const pull = open({ title: 'Generate the client', labels: ['ai-assist'] });
    pull.reviews.push({ id: 1, state: 'APPROVED', user: user(login) });
    const { result } = await runAction(world.github, 'pull_request_review', world.repo.pullEvent('submitted', pull));
    expect(result.requirements).toContainEqual(expect.objectContaining({ id: 'human-review', status }));
  });
});

describe('waivers', () => {
  const waive = (pull, login) =>
    world.repo.addComment(pull.issue.number, login, '/waive regression-test needs real hardware', {
      author_association: 'CONTRIBUTOR',
    });

  it("applies a maintainer's, by the permission endpoint, and says when code follows it", async () => {
    const pull = open();
    waive(pull, 'maintainer');
    expect((await run(pull)).code).toBe(0);
    expect(lastRun().output.summary).toMatch(/Waived by `maintainer`: "needs real hardware"\.$/m);
    await run(pull, {}, 'synchronize', { before: world.repo.push(pull, SOURCE_FILES) });
    expect(lastRun()).toMatchObject({
      conclusion: 'success',
      output: { summary: expect.stringContaining('Code was pushed after this waiver') },
    });
  });

  it("answers a stranger's in the report", async () => {
    const pull = open();
    waive(pull, 'stranger');
    expect((await run(pull)).code).toBe(1);
    expect(lastRun().output.summary).toContain('from `stranger` has no effect');
  });

  it.each([
    ['maintainer', 'queued'],
    ['stranger', 'completed'],
  ])('re-runs the job for a %s: %s', async (login, status) => {
    const pull = open();
    await run(pull);
    const shared = { head_sha: pull.head.sha, event: 'pull_request', status: 'completed', conclusion: 'failure' };
    world.repo.workflowRuns.push(
      { ...shared, id: 77, workflow_id: 1, name: 'CI' },
      { ...shared, id: 78, workflow_id: 2, name: 'Lint' },
    );
    const { code } = await runAction(
      world.github,
      'issue_comment',
      world.repo.issueEvent('created', pull.issue.number, { comment: waive(pull, login) }),
    );
    expect([code, ...world.repo.workflowRuns.map((each) => each.status)]).toEqual([0, status, 'completed']);
  });
});

it("runs from the checkout too, where the package's type makes it a module", async () => {
  const prepared = prepareAction(
    world.github,
    'pull_request',
    world.repo.pullEvent('opened', open({ files: WITH_TEST })),
  );
  expect(await runNode([join(ROOT, 'dist/action.js')], prepared)).toMatchObject({ code: 0, stderr: '' });
  expect(lastRun().conclusion).toBe('success');
});

it('goes through the proxy that the runner names', async () => {
  const { tunnels, env } = await startProxy(world.github);
  const { code } = await run(open({ files: WITH_TEST }), { env });
  expect([code, tunnels.length > 0, lastRun().conclusion]).toEqual([0, true, 'success']);
});

it("follows a renamed repository's redirect", async () => {
  const pull = open({ files: WITH_TEST });
  world.github.addRoutes({
    'GET /repos/acme/old/*rest': ({ url }) => new Reply(301, 'Moved', { location: url.href.replace('/old/', '/app/') }),
  });
  const { outputs } = await run(pull, { inputs: { 'dry-run': true }, env: { GITHUB_REPOSITORY: 'acme/old' } });
  expect(outputs.verdict).toBe('APPROVED');
});

describe('config and bad input', () => {
  it("takes the base branch's config, never the pull request's, and names it", async () => {
    const pull = open({ files: [...SOURCE_FILES, changed(CONFIG)] });
    world.repo.files = { main: { [CONFIG]: '' }, [pull.head.sha]: { [CONFIG]: 'rigor: fast' } };
    expect((await run(pull)).result).toMatchObject({ verdict: 'REJECTED', config: CONFIG });
  });

  it('fails on a broken config, unless the pull request repairs it', async () => {
    world.repo.files.main[CONFIG] = 'rigour: fast';
    const unrelated = await run(open({ files: WITH_TEST }));
    expect(unrelated).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`${CONFIG}:1: \`rigour\`: unknown key. Did you mean \`rigor\`?`),
    });
    const repair = open({ files: [changed(CONFIG)] });
    world.repo.files[repair.head.sha] = { [CONFIG]: 'rigor: fast' };
    expect((await run(repair)).code).toBe(0);
  });

  it('gives a finding to a pull request that breaks the config', async () => {
    const pull = open({ files: [changed(CONFIG)] });
    world.repo.files[pull.head.sha] = { [CONFIG]: '\nrigour: fast' };
    await run(pull);
    expect(lastRun()).toMatchObject({ conclusion: 'failure', annotations: [{ path: CONFIG, start_line: 2 }] });
  });

  it.each([
    [{ token: '' }, 'The input `token` is empty'],
    [{ token: 'wrong' }, 'The token is wrong or has expired'],
    [{ 'fail-on': 'error' }, 'It must be one of critical, warning, never'],
  ])('names the cause for %j', async (inputs, message) => {
    expect(await run(open(), { inputs })).toMatchObject({
      code: 1,
      stderr: '',
      stdout: expect.stringContaining(message),
    });
  });

  it('fails, and leaves no run in progress, when GitHub cannot be read', async () => {
    world.github.fail(/files/, { status: 503, times: 9 });
    expect(await run(open({ files: WITH_TEST }), { inputs: { 'fail-on': 'never' } })).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('GitHub answered 503'),
    });
    expect(world.repo.checkRuns).toEqual([]);
  });
});
