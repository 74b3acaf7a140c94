import { expect, it } from 'vitest';
import { freshRepo, openIssue, requestsTo, useApp } from '../support/app-fixture.js';
import { BUG_FORM, filledForm, PROMPT } from '../support/issues.js';

const shared = useApp({ LOG_LEVEL: 'info' });

it('caches the templates, names a broken one in the log, and then spends at most 6 requests on an issue', async () => {
  const { app, github } = shared;
  const files = { '.github/ISSUE_TEMPLATE/bug.yml': BUG_FORM, '.github/ISSUE_TEMPLATE/idea.yml': 'name: [Idea' };
  const repo = freshRepo(github, files);
  await openIssue(app, repo);
  await app.idle();
  expect(app.logs).toContain('ISSUE_TEMPLATE/idea.yml is broken YAML');

  const before = github.requests.length;
  const number = await openIssue(app, repo, { title: 'Totals are off', body: filledForm() });
  await app.idle();
  expect(repo.commentsOn(number)[0].body).toContain('“What happened?” still needs an answer');
  const requests = requestsTo(repo, github.requests.slice(before));
  expect(requests.length).toBeLessThanOrEqual(6);
  expect(requests.join()).not.toContain('ISSUE_TEMPLATE');
});

it('drops a footer that recurs in the backlog', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  const report = (part) => ({
    title: `Trouble with ${part}`,
    body: `The ${part} is bad.\n\n${PROMPT}`,
    labels: ['bug'],
  });
  for (const part of ['export', 'import', 'search', 'billing']) repo.addIssue(report(part));
  const number = await openIssue(app, repo, report('login'));
  await app.idle();
  expect(repo.labelsOn(number)).toContain('quality:needs-info');
});
