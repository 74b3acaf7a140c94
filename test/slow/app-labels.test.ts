import { expect, it } from 'vitest';
import { freshRepo, openIssue, requestsTo, useApp } from '../support/app-fixture.js';
import { user } from '../support/github/state.js';
import { ABOUT_EXPORT, labelledIssues } from '../support/labelled.js';

const shared = useApp();
const FILES = { '.github/proofgate.yml': 'issues: { suggest-labels: [area/*] }' };
const areas = (repo, number) => repo.labelsOn(number).filter((name) => name.startsWith('area/'));

async function open(repo, fields = ABOUT_EXPORT) {
  const number = await openIssue(shared.app, repo, fields);
  await shared.app.idle();
  return number;
}

it('labels a new issue from its index, within six requests', async () => {
  const repo = freshRepo(shared.github, FILES);
  for (const fields of labelledIssues()) repo.addIssue(fields);
  await open(repo);
  const before = requestsTo(repo).length;
  const number = await open(repo);
  expect(areas(repo, number)).toEqual(['area/export']);
  expect(repo.commentsOn(number)).toHaveLength(1);
  expect(requestsTo(repo).slice(before).length).toBeLessThanOrEqual(6);
});

it.each([
  ['a person', 'maintainer', ['area/export']],
  ['a bot', 'labeler[bot]', []],
])('learns from the labels that %s sets later: %s', async (_, login, expected) => {
  const repo = freshRepo(shared.github, FILES);
  const history = labelledIssues(24).map(({ labels: [name], ...fields }) => ({ name, issue: repo.addIssue(fields) }));
  await open(repo, { title: 'Dark theme', body: 'It is too bright.' });
  for (const { name, issue } of history) {
    issue.labels.push({ name });
    await shared.app.send('issues', repo.issueEvent('labeled', issue.number, { label: { name }, sender: user(login) }));
  }
  await shared.app.idle();
  expect(areas(repo, await open(repo))).toEqual(expected);
});

it('learns nothing from the labels that a bot set before it was installed', async () => {
  const repo = freshRepo(shared.github, FILES);
  for (const fields of labelledIssues()) {
    const { number } = repo.addIssue(fields);
    repo.labelEvents.push({ number, event: 'labeled', label: { name: fields.labels[0] }, actor: user('labeler[bot]') });
  }
  expect([areas(repo, await open(repo)), areas(repo, await open(repo))]).toEqual([[], []]);
});
