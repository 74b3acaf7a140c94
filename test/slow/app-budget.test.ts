import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { packEvidence } from '../../src/pull-requests/handover/pack.js';
import { startApp } from '../support/app.js';
import { freshRepo, requestsTo, useApp, WEAK } from '../support/app-fixture.js';
import { waitFor } from '../support/processes.js';
import { CLAIMS_GREEN, FIX, SOURCE_FILES } from '../support/samples.js';

const shared = useApp();
const NAMES = Array.from({ length: 100 }, (_, at) => (at % 2 ? `build (${at})` : `test (${at})`));
const GAP_MS = 150;

describe.concurrent('a push with 100 checks costs at most 60 requests', () => {
  async function push(fields, play) {
    const { app, github } = shared;
    const repo = freshRepo(github);
    const pull = repo.addPull(fields);
    const before = repo.push(pull, pull.files);
    const tell = (run) => app.send('check_run', repo.ciEvent('check_run', run)).then(() => sleep(GAP_MS));
    const opened = async () => {
      await app.send('pull_request', repo.pullEvent('synchronize', pull, { before }));
      await waitFor(() => repo.verdictsOn(pull.head.sha).length > 0, 'the first verdict');
    };
    await play({ repo, sha: pull.head.sha, opened, tell });
    const shown = () => repo.verdictsOn(pull.head.sha).at(-1);
    await waitFor(() => shown().conclusion && !shown().output.title.includes('running'), 'the last verdict');
    await sleep(6000);
    expect(requestsTo(repo).length, requestsTo(repo).join('\n')).toBeLessThanOrEqual(60);
    return shown().conclusion;
  }

  it.each([
    ['all pass', CLAIMS_GREEN, () => 'success', 'success'],
    ['a quarter fail', CLAIMS_GREEN, (at) => (at % 4 === 0 ? 'failure' : 'success'), 'failure'],
    [
      'a quarter fail, and nothing is claimed',
      { ...CLAIMS_GREEN, body: FIX.body },
      (at) => (at % 4 ? 'success' : 'failure'),
      'success',
    ],
    ['all are cancelled', CLAIMS_GREEN, () => 'cancelled', 'success'],
  ])('where %s', async (_, fields, ending, conclusion) => {
    const ended = await push(fields, async ({ repo, sha, opened, tell }) => {
      const run = repo.addWorkflowRun('CI', sha, Object.fromEntries(NAMES.map((name) => [name, 'running'])));
      await opened();
      for (const [at, name] of NAMES.entries()) await tell(repo.setJob(run, name, ending(at)));
    });
    expect(ended).toBe(conclusion);
  });

  it('where each starts only when the one before has ended', async () => {
    const ended = await push(CLAIMS_GREEN, async ({ repo, sha, opened, tell }) => {
      await opened();
      for (const name of NAMES) {
        const run = repo.addCheckRun({ name, head_sha: sha, status: 'in_progress' });
        await tell(run);
        await tell(
          Object.assign(run, { status: 'completed', conclusion: name === 'test (98)' ? 'failure' : 'success' }),
        );
      }
    });
    expect(ended).toBe('failure');
  });
});

it("takes a fork's proof from its job, and shows it in the status and the label", async () => {
  const { app, github } = shared;
  const repo = freshRepo(github, { '.github/proofgate.yml': 'pull-requests: { labels: true, status: true }' });
  const pull = repo.addPull({ ...CLAIMS_GREEN, fork: true });
  const { sha } = pull.head;
  const run = repo.addWorkflowRun('Proofgate proof', sha, { 'proofgate-prove': 'running' });
  await app.send('pull_request', repo.pullEvent('opened', pull));
  await app.idle();
  expect(repo.statusOn(sha).state).toBe('pending');
  const tests = [{ name: 'adds', base: 'failed', head: 'passed' }];
  const job = repo.setJob(run, 'proofgate-prove', 'success');
  const proof = { outcome: 'proven', reason: 'It failed before.', tests, rewritten: [] };
  job.annotations.push(...packEvidence(sha, { proof }).map((message) => ({ message })));
  await app.send('check_run', repo.ciEvent('check_run', job));
  await app.idle();
  expect([repo.statusOn(sha).state, repo.labelsOn(1)]).toEqual(['success', ['proofgate: proven']]);
  expect(github.requests.filter(({ path, status }) => path.includes(repo.fullName) && status === 304)).not.toEqual([]);
});

it('gives a verdict ahead of a backlog of issues in the same installation', async () => {
  const { github } = shared;
  const app = await startApp(github, { env: { PROOFGATE_WRITE_INTERVAL_MS: '250' } });
  onTestFinished(() => app.kill());
  const busy = freshRepo(github);
  const other = Object.assign(freshRepo(github), { installationId: busy.installationId });
  for (let at = 0; at < 60; at++) await app.send('issues', busy.issueEvent('opened', busy.addIssue(WEAK).number));
  const pull = other.addPull({ ...FIX, files: SOURCE_FILES });
  const answeredBefore = busy.comments.length;
  await app.send('pull_request', other.pullEvent('opened', pull));
  await waitFor(() => other.verdictsOn(pull.head.sha).length > 0, 'the verdict');
  expect(answeredBefore).toBeLessThan(40);
  expect(busy.comments.length - answeredBefore).toBeLessThan(10);
});
