import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runAction } from '../support/action.js';
import { appEnv, ServerProcess, webhookHeaders } from '../support/app.js';
import { freshRepo, useApp } from '../support/app-fixture.js';
import { TOKENS } from '../support/github/server.js';
import { user } from '../support/github/state.js';
import { freePort } from '../support/postgres.js';
import { ROOT, waitFor } from '../support/processes.js';
import { FIX, SOURCE_FILES } from '../support/samples.js';

const shared = useApp();

/** A pull request with one command in each place, as the events that tell of them. */
function reviewedPull() {
  const repo = freshRepo(shared.github);
  const pull = repo.addPull({ ...FIX, files: SOURCE_FILES });
  const command = (place) => `/report-issue bug The ${place} helper swallows errors`;
  const events = {
    issue_comment: repo.issueEvent('created', 1, { comment: repo.addComment(1, 'reviewer', command('first')) }),
    pull_request_review: repo.pullEvent('submitted', pull, {
      review: { id: 7, body: command('second'), user: user('reviewer') },
    }),
    pull_request_review_comment: repo.pullEvent('created', pull, {
      comment: repo.addReviewComment(1, 'reviewer', command('third')),
    }),
  };
  const filed = () =>
    [...repo.comments, ...repo.reviewComments].filter(({ body }) => body.startsWith('Filed as')).length;
  return { repo, events, filed };
}

test('the App answers in a pull request, a review and a review comment', async () => {
  const { repo, events, filed } = reviewedPull();
  for (const [name, payload] of Object.entries(events)) await shared.app.send(name, payload);
  await waitFor(() => filed() === 3, 'three replies');
  expect(repo.issues.size).toBe(4);
});

test('so does `probot run`', async () => {
  const { repo, events, filed } = reviewedPull();
  const { github } = shared;
  const command = [
    join(ROOT, 'node_modules/.bin/probot'),
    'run',
    join(ROOT, 'dist/probot.js'),
    `--base-url=${github.url}`,
  ];
  const probot = await new ServerProcess(command, {
    env: appEnv(github, { PORT: String(await freePort()) }),
  }).listening();
  for (const [name, payload] of Object.entries(events)) {
    const body = JSON.stringify(payload);
    await fetch(`${probot.url}/api/github/webhooks`, { method: 'POST', headers: webhookHeaders(name, body), body });
  }
  await probot.kill();
  expect([repo.issues.size, filed()]).toEqual([4, 3]);
});

test('so does the Action, which judges the pull request too', async () => {
  const { repo, events, filed } = reviewedPull();
  for (const [name, payload] of Object.entries(events)) await runAction(shared.github, name, payload);
  expect([repo.issues.size, filed()]).toEqual([4, 3]);
  expect(repo.checkRuns).not.toEqual([]);
});

test("with a fork's read-only token, the Action says what to do instead, and still judges", async () => {
  const { events } = reviewedPull();
  const inputs = { token: TOKENS.readOnly };
  const { stdout, outputs } = await runAction(shared.github, 'pull_request_review', events.pull_request_review, {
    inputs,
  });
  expect(stdout).toMatch(/::error::\/report-issue could not be answered.*ordinary comment/);
  expect(outputs.verdict).toBeTruthy();
});
