import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runCommands } from '../../src/commands/dispatch.js';
import { parseConfig } from '../../src/config/parse.js';
import { createApi, openRepository } from '../../src/github/client.js';
import { toIssueEvent } from '../../src/github/events.js';
import { fetchedResearch } from '../../src/research/research.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import { type Repo, user } from '../support/github/state.js';

const COMMAND = '/report-issue bug This helper swallows errors';
let github: GitHub;
let repo: Repo;
let pull;

beforeEach(async () => {
  github = await GitHub.start();
  repo = github.repo();
  pull = repo.addPull({ title: 'A change' });
  vi.stubEnv('GITHUB_API_URL', github.url);
});
afterEach(() => github.stop());

function deliver(name, payload, { config = '', ...more } = {}) {
  const target = openRepository(createApi(TOKENS.action), { owner: 'acme', repo: 'app' }, 'github-actions[bot]');
  const settings = { config: parseConfig(config) };
  return runCommands(
    { repo: target, settings, research: fetchedResearch(target), ...more },
    toIssueEvent(name, payload),
  );
}
const commented = (body, by = 'reviewer') => repo.issueEvent('created', 1, { comment: repo.addComment(1, by, body) });
const say = (body, by, options) => deliver('issue_comment', commented(body, by), options);
const onDiff = (body, fields) =>
  repo.pullEvent('created', pull, { comment: repo.addReviewComment(1, 'reviewer', body, fields) });
const reviewed = (body, id = 7, action = 'submitted') =>
  repo.pullEvent(action, pull, { review: { id, body, user: user('reviewer') } });
const repliesIn = (comments) => comments.filter(({ user }) => user.type === 'Bot').map(({ body }) => body);
const replies = () => repliesIn(repo.commentsOn(1));

test('a review comment is answered once, in its thread, and the issue names the line', async () => {
  const payload = onDiff(COMMAND);
  await deliver('pull_request_review_comment', payload);
  expect(await deliver('pull_request_review_comment', payload)).toEqual({ created: 2 });
  expect(repo.issues.get(2).body).toContain(`[a comment](${payload.comment.html_url}) on \`src/a.ts:3\` in #1`);
  expect([repliesIn(repo.reviewComments), replies()]).toEqual([[expect.stringContaining('Filed as [#2]')], []]);
});

test('a bare command in a thread files the comment that began it', async () => {
  const { id } = repo.addReviewComment(1, 'other', 'The retry loop never backs off.');
  await deliver('pull_request_review_comment', onDiff('/report-issue let us fix this later', { in_reply_to_id: id }));
  expect(repo.issues.get(2).title).toBe('The retry loop never backs off');
});

test('a review is answered once in the conversation, also if a comment has its id', async () => {
  await say('/report-issue Another fault');
  const payload = reviewed(COMMAND, repo.comments[0].id);
  await deliver('pull_request_review', payload);
  expect(await deliver('pull_request_review', payload)).toEqual({ created: 3 });
  expect([repo.issues.size, replies().length]).toEqual([3, 2]);
});

test.each([
  [null, 'submitted'],
  [COMMAND, 'edited'],
  [COMMAND, 'dismissed'],
])('a review of %j that is %s does nothing', async (body, action) => {
  await deliver('pull_request_review', reviewed(body, 7, action));
  expect(github.writes).toEqual([]);
});

test('the same text is answered with the first issue, until that is fixed', async () => {
  await Promise.all([say(COMMAND), say(`${COMMAND} `, 'other')]);
  expect([repo.issues.size, replies()[1]]).toEqual([2, expect.stringContaining('[#2]')]);
  Object.assign(repo.issues.get(2), { state: 'closed', state_reason: 'not_planned' });
  expect(await say(COMMAND)).toEqual({ created: undefined });
  expect(replies()[2]).toMatch(/already reported in \[#2\].*closed/);
  repo.issues.get(2).state_reason = 'completed';
  expect(await say(COMMAND)).toEqual({ created: 3 });
});

test('the same words on another file are another report', async () => {
  await deliver('pull_request_review_comment', onDiff(COMMAND));
  expect(await deliver('pull_request_review_comment', onDiff(COMMAND, { path: 'b.ts' }))).toEqual({ created: 3 });
});

test('commands that other runs have not answered yet count towards the limit', async () => {
  const payloads = Array.from({ length: 7 }, (_, at) => commented(`/report-issue Crash ${at}`));
  for (const payload of payloads.reverse()) await deliver('issue_comment', payload);
  expect([repo.issues.size - 1, replies().filter((text) => text.includes('an hour')).length]).toEqual([5, 2]);
});

test('where it may not reply, the new issue names the missing permission', async () => {
  github.fail(/^POST .*\/1\/comments$/, { status: 403 });
  await say(COMMAND);
  expect(repliesIn(repo.commentsOn(2))).toEqual([expect.stringContaining('pull-requests: write')]);
});

test.each([
  ['', 'Filed as'],
  ['reports: { who: collaborators }', 'would not tell'],
])('with the config %j, a refused look at permissions gets the reply "%s"', async (config, words) => {
  github.fail(/^GET .*\/permission$/, { status: 403 });
  await say(COMMAND, 'reviewer', { config });
  expect(replies()).toEqual([expect.stringContaining(words)]);
});

test('a faulty config lets only those with write access file', async () => {
  const settings = { config: parseConfig(''), problem: 'Unknown key' };
  repo.permissions.maintainer = 'write';
  await say(COMMAND, 'reviewer', { settings });
  expect([repo.issues.size, replies()]).toEqual([1, [expect.stringContaining('config has an error')]]);
  expect(await say(COMMAND, 'maintainer', { settings })).toEqual({ created: 2 });
});

test('a second command in one comment is not dropped without a word', async () => {
  await say(`${COMMAND}\n/report-issue Another fault`);
  expect([repo.issues.get(2).body.includes('Another'), replies()[0]]).toEqual([
    false,
    expect.stringContaining('first'),
  ]);
});

test('a preview advises on the title and the steps, and only where they need it', async () => {
  await say('/report-issue --dry-run bug Error');
  await say(
    '/report-issue --dry-run Import skips the header\n1. Import `a.csv`\n2. Count the rows\nExpected 3, got 2.',
  );
  expect(replies()[0]).toMatch(/Before you file it.*title.*steps/s);
  expect(replies()[1]).not.toContain('Before you file it');
});
