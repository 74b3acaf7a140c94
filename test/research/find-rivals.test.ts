import { afterAll, beforeAll, expect, it } from 'vitest';
import { createApi, openRepository } from '../../src/github/client.js';
import { getPullRequest } from '../../src/github/pull-requests.js';
import { DEFAULTS } from '../../src/index.js';
import { findRivals } from '../../src/research/rivals/find-rivals.js';
import { freshRepo } from '../support/app-fixture.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import { OTHER_FIX, REFUND_FIX, SAME_FIX, unrelated } from '../support/rivals.js';

let github: GitHub;
beforeAll(async () => {
  github = await GitHub.start();
});
afterAll(() => github.stop());

/** The rivals of a fix for #1, with these pull requests before it and `between` others after those. */
async function search(earlier, between, { fault, faultAt = 'issues/1/timeline', templates } = {}) {
  const repo = freshRepo(github);
  repo.addIssue({ title: 'The total is wrong' });
  for (const fields of earlier) repo.addPull({ author: 'first', ...fields }).issue.state = fields.state ?? 'open';
  for (let at = 0; at < between; at++) repo.addPull({ ...unrelated(at), title: 'A refund', author: 'other' });
  const { number } = repo.addPull({ ...SAME_FIX, body: 'Fixes #1' }).issue;
  const opened = openRepository(createApi(TOKENS.user('maintainer'), github.url), {
    owner: repo.owner,
    repo: repo.name,
  });
  const pullRequest = await getPullRequest(opened, number);
  if (fault) github.fail(new RegExp(`${repo.fullName}/${faultAt}`), fault);
  const from = github.requests.length;
  const rivals = await findRivals(opened, { ...pullRequest, commitCount: 2, templates }, DEFAULTS.config);
  return { rivals, requests: github.requests.length - from };
}

const EARLIER = [
  { ...OTHER_FIX, body: 'See #1' },
  { ...OTHER_FIX, body: 'Fixes #1', state: 'closed' },
  { ...REFUND_FIX, body: 'Fixes #1' },
  { ...OTHER_FIX, body: 'Closes #1' },
];

it('finds the same rivals for its issue behind a full listing as in a short queue, within eight requests', async () => {
  const [short, long] = [await search(EARLIER, 10), await search(EARLIER, 120)];
  expect(short.rivals.map(({ number }) => number)).toEqual([4, 5]);
  expect(long.rivals).toEqual(short.rivals);
  expect([short.requests, long.requests]).toEqual([8, 8]);
});

it('goes on without a timeline that GitHub refuses', async () => {
  expect((await search(EARLIER, 120, { fault: { status: 403 } })).rivals).toEqual([]);
});

it.each([{ status: 422 }, { status: 500, message: 'Sorry, this diff is taking too long to generate.', times: 9 }])(
  'goes on without a diff that GitHub will not make: %j',
  async (fault) => {
    const { rivals } = await search(EARLIER, 0, { fault, faultAt: 'pulls/5/files' });
    expect(rivals.map(({ number }) => number)).toEqual([4, 5]);
  },
);

it("takes a template's example for no shared issue", async () => {
  const numbersWith = async (template) =>
    (await search(EARLIER, 0, { templates: [template] })).rivals.map(({ number }) => number);
  expect(await numbersWith('Fixes #1')).toEqual([4]);
  expect(await numbersWith('<!-- Fixes #1 -->')).toEqual([4, 5]);
});
