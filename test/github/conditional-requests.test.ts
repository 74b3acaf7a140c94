import { expect, it } from 'vitest';
import { createApi, openRepository } from '../../src/github/client.js';
import { listComments } from '../../src/github/comments.js';
import { KeptAnswers, shareReads } from '../../src/github/conditional-requests.js';
import { Reply } from '../support/github/reply.js';
import { TOKENS } from '../support/github/server.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const statuses = () => world.github.requests.map(({ status }) => status);

function connect() {
  world.repo.addIssue({ title: 'Export' });
  return openRepository(createApi(TOKENS.action, world.github.url), { owner: 'acme', repo: 'app' });
}

it('asks whether an answer still holds, and sees when it does not', async () => {
  const repo = connect();
  new KeptAnswers().attach(repo.api);
  world.repo.addComment(1, 'maintainer', 'One');
  expect(await listComments(repo, 1)).toEqual(await listComments(repo, 1));
  world.repo.addComment(1, 'maintainer', 'Two');
  expect(await listComments(repo, 1)).toHaveLength(2);
  expect(statuses()).toEqual([200, 304, 200]);
});

it('does not let a full page hide the next one', async () => {
  const repo = connect();
  new KeptAnswers().attach(repo.api);
  for (let at = 0; at < 100; at++) world.repo.addComment(1, 'maintainer', 'Thanks');
  await listComments(repo, 1);
  world.github.addRoutes({
    'GET /repos/acme/app/issues/1/comments': ({ headers }) => (headers['if-none-match'] ? new Reply(304) : []),
  });
  expect(await listComments(repo, 1)).toEqual([]);
});

it('shares a read until a write', async () => {
  const repo = connect();
  shareReads(repo.api);
  await Promise.all([listComments(repo, 1), listComments(repo, 1)]);
  await repo.api.rest.issues.createComment({ ...repo.slug, issue_number: 1, body: 'One' });
  expect([(await listComments(repo, 1)).length, statuses()]).toEqual([1, [200, 201, 200]]);
});
