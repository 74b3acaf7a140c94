import { Octokit } from '@octokit/rest';
import { expect, test } from 'vitest';
import { openRepository } from '../../src/github/client.js';
import { listReviews } from '../../src/github/pull-requests.js';
import { loadApprovers } from '../../src/pull-requests/live/approvals.js';
import { TOKENS } from '../support/github/server.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();

const review = (login, state = 'APPROVED', type = 'User') => ({ user: { login, type }, state, body: '' });

test.each([
  ["a maintainer's approval counts", [review('maintainer')], ['maintainer']],
  ["the author's does not", [review('author')], []],
  ["a bot's does not", [review('helper[bot]', 'APPROVED', 'Bot')], []],
  ["nor does a bot's whose name does not say so", [review('Copilot', 'APPROVED', 'Bot')], []],
  ["an outsider's does not", [review('outsider')], []],
  ['a later comment leaves it standing', [review('maintainer'), review('maintainer', 'COMMENTED')], ['maintainer']],
  ['a later request for changes ends it', [review('maintainer'), review('maintainer', 'CHANGES_REQUESTED')], []],
])('%s', async (_, written, expected) => {
  // All but the outsider may write, so that access is not what keeps an approval from counting.
  for (const login of ['maintainer', 'author', 'helper[bot]', 'Copilot']) world.repo.permissions[login] = 'write';
  const pull = world.repo.addPull({ title: 'fix: round the total' });
  pull.reviews.push(...written.map((one, at) => ({ id: at + 1, ...one })));
  const api = new Octokit({ auth: TOKENS.action, baseUrl: world.github.url });
  const repo = openRepository(api, { owner: 'acme', repo: 'app' });
  const loaded = { pullRequest: { author: { login: 'author' } }, reviews: await listReviews(repo, pull.issue.number) };

  const { approvers } = await loadApprovers(repo, loaded, () => [{ id: 'human-review', approvals: 1 }]);

  expect(approvers).toEqual(expected);
});
