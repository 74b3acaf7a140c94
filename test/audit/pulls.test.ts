import { afterAll, beforeAll, expect, it } from 'vitest';
import { openQueue } from '../../src/audit/pulls/judge-queue.js';
import { renderQueueText, toQueueEntry } from '../../src/audit/pulls/text.js';
import { createApi, openRepository } from '../../src/github/client.js';
import { palette } from '../../src/text/terminal.js';
import { freshRepo, requestsTo } from '../support/app-fixture.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import { REFUND_FIX, SAME_FIX, unrelated } from '../support/rivals.js';

let github: GitHub;
beforeAll(async () => {
  github = await GitHub.start();
});
afterAll(() => github.stop());

const CONFIG = { '.github/proofgate.yml': "requirements: [{ id: form, core: true, forbids: { text: ['^wip'] } }]" };

function queueOf(count) {
  const repo = freshRepo(github, CONFIG);
  for (let number = 1; number <= count; number++) repo.addPull({ ...unrelated(number), author: `author-${number}` });
  return repo;
}

/** With `limit`, the token has that many requests in each period. */
async function audit(repo, { limit, periodMs = 3_600_000, patienceMs = 0 } = {}) {
  const api = createApi(TOKENS.user('maintainer'), github.url);
  const period = { used: 0, endsAt: 0, most: 0 };
  const count = (headers) => {
    if (Date.now() >= period.endsAt)
      Object.assign(period, { used: 0, endsAt: Math.ceil((Date.now() + periodMs) / 1000) * 1000 });
    period.most = Math.max(period.most, ++period.used);
    const state = { limit, remaining: limit - period.used, reset: period.endsAt / 1000 };
    for (const [name, value] of Object.entries(state)) headers[`x-ratelimit-${name}`] = String(value);
  };
  if (limit) api.hook.after('request', ({ headers }) => count(headers));
  const options = { rivals: true, patienceMs, onWait: () => {} };
  const queue = await openQueue(openRepository(api, { owner: repo.owner, repo: repo.name }), options);
  const rows = [];
  for await (const row of queue.rows) rows.push(row);
  return { ...queue, rows, mostUsed: period.most };
}

it('shows what is ready, what needs work and why, and the rivals, and writes nothing', async () => {
  const repo = freshRepo(github, CONFIG);
  repo.addPull({ ...REFUND_FIX, author: 'first' });
  repo.addPull({ ...SAME_FIX, title: 'WIP: skip \u001b[31mrefunds' });
  repo.addPull({ ...unrelated(3), title: 'A draft', draft: true });
  repo.addPull({ ...unrelated(4), title: 'Unreadable' });
  repo.addWorkflowRun('CI', repo.addPull({ ...unrelated(5), title: 'Running' }).head.sha, { test: 'running' });
  github.fail(new RegExp(`${repo.fullName}/pulls/4/files`), { status: 422 });
  const text = renderQueueText((await audit(repo)).rows.map(toQueueEntry), palette(false));
  expect(text.replaceAll(`${github.url}/repos/${repo.fullName}`, '')).toMatchInlineSnapshot(`
    "5 open pull requests

    Ready for review: 1
      #1 Leave refunds out of the total

    Waiting for their checks: 1
      #5 Running

    Need work: 1
      #2 WIP: skip refunds
          Form: The title has text that is not allowed here: "WIP: skip refunds".

    What they fail
          1 form

    Rivals: 1 group, each with its oldest first
      #1 Leave refunds out of the total
        #2 WIP: skip refunds
            like #1: it changes the same lines of \`src/total.ts\`

    Drafts: 1
      #3 A draft

    Could not be read: 1
      #4 Unreadable
          GitHub answered 422 to GET /pulls/4/files: Injected fault."
  `);
  expect(github.writes).toEqual([]);
});

it('spends the same number of requests on each further pull request', async () => {
  const costs = [];
  for (const repo of [2, 4, 8].map(queueOf)) {
    await audit(repo);
    costs.push(requestsTo(repo).length);
  }
  expect(costs[2] - costs[1]).toBe(2 * (costs[1] - costs[0]));
});

it('reads less of each where the rate limit would not last, and says so', async () => {
  const { isBrief, rows, mostUsed } = await audit(queueOf(10), { limit: 40 });
  expect([isBrief, rows.length, mostUsed <= 40]).toEqual([true, 10, true]);
  expect(rows[0].result.notes.at(-1)).toContain('were not read');
});

it('stops before the limit, or waits for it to reset', async () => {
  const stopped = await audit(queueOf(30), { limit: 20 });
  expect([stopped.rows.length < 30, stopped.mostUsed <= 20]).toEqual([true, true]);
  const waited = await audit(queueOf(3), { limit: 20, periodMs: 500, patienceMs: 60_000 });
  expect([waited.isBrief, waited.rows.length, waited.mostUsed <= 20]).toEqual([false, 3, true]);
});
