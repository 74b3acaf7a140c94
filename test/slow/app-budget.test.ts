import { expect, it, onTestFinished } from 'vitest';
import { ENDINGS, playPush } from '../../bench/many-checks.js';
import { packEvidence } from '../../src/pull-requests/handover/pack.js';
import { startApp } from '../support/app.js';
import { freshRepo, useApp, WEAK } from '../support/app-fixture.js';
import { waitFor } from '../support/processes.js';
import { CLAIMS_GREEN, FIX, SOURCE_FILES } from '../support/samples.js';

const shared = useApp();

it.concurrent.each(ENDINGS)('spends at most 60 requests on a push with 100 checks where $name', async (ending) => {
  const { verdict, requests } = await playPush(shared, ending, 100);
  expect(verdict).toBe(ending.verdict);
  expect(requests.length, requests.join('\n')).toBeLessThanOrEqual(60);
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
