import { afterAll, beforeAll, expect, it } from 'vitest';
import { freshRepo, requestsTo } from '../support/app-fixture.js';
import { GitHub } from '../support/github/server.js';
import { user } from '../support/github/state.js';
import { issueGate } from '../support/issue-gate.js';
import { ABOUT_EXPORT, labelledIssues } from '../support/labelled.js';

let github;
beforeAll(async () => {
  github = await GitHub.start();
});
afterAll(() => github.stop());

async function opened({ config = 'issues: { suggest-labels: [area/*] }', labeller = 'maintainer' } = {}) {
  const repo = freshRepo(github);
  for (const fields of labelledIssues()) {
    const { number } = repo.addIssue(fields);
    repo.labelEvents.push({ number, event: 'labeled', label: { name: fields.labels[0] }, actor: user(labeller) });
  }
  const gate = issueGate({ github, repo }, config);
  const { number } = repo.addIssue(ABOUT_EXPORT);
  const { result } = await gate.fire('opened', number);
  const areas = () => repo.labelsOn(number).filter((name) => name.startsWith('area/'));
  return { repo, gate, number, result, areas };
}

it('a new issue gets its area, which starts no comment and earns no points', async () => {
  const { repo, gate, number, result, areas } = await opened();
  expect([result.suggestedLabels, areas(), repo.commentsOn(number)]).toEqual([['area/export'], ['area/export'], []]);
  const again = await gate.fire('edited', number);
  expect([again.result.points, areas()]).toEqual([result.points, ['area/export']]);
});

it('a label that was taken off is not put back, even if the first event comes again', async () => {
  const { gate, number, areas } = await opened();
  await gate.relabel('unlabeled', number, 'area/export');
  await gate.fire('edited', number);
  await gate.say(number, 'maintainer', '/score');
  await gate.fire('opened', number);
  expect(areas()).toEqual([]);
});

it.each(['github-actions[bot]', 'labeler[bot]'])('nothing is learnt from %s', async (labeller) => {
  expect((await opened({ labeller })).areas()).toEqual([]);
});

it('without the setting, nothing is set and no event is read', async () => {
  const { repo, areas } = await opened({ config: '' });
  expect([areas(), requestsTo(repo).filter((line) => line.includes('events'))]).toEqual([[], []]);
});
