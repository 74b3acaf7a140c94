import { describe, expect, it } from 'vitest';
import { webhookHeaders } from '../support/app.js';
import { CLEAR_BUG, freshRepo, holdIssue, openIssue, requestsTo, useApp, WEAK } from '../support/app-fixture.js';
import { APP } from '../support/github/state.js';

const shared = useApp({ LOG_LEVEL: 'trace' });
const CONFIG = '.github/proofgate.yml';
const quality = (repo, number) => repo.labelsOn(number).filter((name) => name.startsWith('quality:'));

async function scored(fields = WEAK, files = {}) {
  const repo = freshRepo(shared.github, files);
  const number = await openIssue(shared.app, repo, fields);
  await shared.app.idle();
  return { ...shared, repo, number };
}

describe('an issue', () => {
  it.each([WEAK, { title: 'Crash', body: null }, { title: 'Crash', body: 'Nul \0 and half \ud83d' }])(
    'gets one comment and one label: %j',
    async (fields) => {
      const { repo, number } = await scored(fields);
      expect(repo.commentsOn(number).map(({ user }) => user.login)).toEqual([`${APP.slug}[bot]`]);
      expect(quality(repo, number)).toEqual(['quality:needs-info']);
    },
  );

  it('gets one comment from three events at once', async () => {
    const { app, github } = shared;
    const repo = freshRepo(github);
    const { number } = repo.addIssue({ ...WEAK, labels: ['bug'] });
    const actions = ['opened', 'labeled', 'edited'];
    await Promise.all(actions.map((action) => app.send('issues', repo.issueEvent(action, number))));
    await app.idle();
    expect(requestsTo(repo, github.writes).filter((line) => line.includes('comments'))).toHaveLength(1);
  });

  it('has its comment updated by an edit, and nothing written for an event that changes nothing', async () => {
    const { app, github, repo, number } = await scored();
    const before = { ...repo.commentsOn(number)[0] };
    Object.assign(repo.issues.get(number), CLEAR_BUG);
    await app.send('issues', repo.issueEvent('edited', number));
    await app.idle();
    expect(repo.commentsOn(number).map(({ id }) => id)).toEqual([before.id]);
    expect(repo.commentsOn(number)[0].body).not.toBe(before.body);
    expect(quality(repo, number)).toEqual([expect.stringMatching(/ready|needs-refinement/)]);

    const writes = github.writes.length;
    await app.send('issues', repo.issueEvent('edited', number));
    await app.idle();
    expect(github.writes).toHaveLength(writes);
  });

  it.each([
    ['a person', 'mimic', {}],
    ['another bot', 'other[bot]', {}],
    ['another App', 'other[bot]', { performed_via_github_app: { id: APP.id + 1 } }],
  ])('keeps the comment by %s that imitates the marker', async (_who, login, fields) => {
    const { app, repo, number: model } = await scored();
    const { body } = repo.commentsOn(model)[0];
    const { number } = repo.addIssue(WEAK);
    repo.addComment(number, login, body, fields);
    await app.send('issues', repo.issueEvent('opened', number));
    await app.idle();
    expect(repo.commentsOn(number)).toMatchObject([{ body }, { user: { login: `${APP.slug}[bot]` } }]);
  });

  it('costs at most six requests, warm, with the echoes of its comment and labels', async () => {
    const { app, github, repo } = await scored(CLEAR_BUG);
    const before = github.requests.length;
    const number = await openIssue(app, repo, CLEAR_BUG);
    await app.idle();
    const [comment] = repo.commentsOn(number);
    await app.send('issue_comment', repo.issueEvent('created', number, { comment }));
    await app.send('issues', repo.issueEvent('labeled', number, { sender: comment.user }));
    await app.idle();
    expect(github.requests.length - before).toBeLessThanOrEqual(6);
  });

  it('is read twice at most for a burst of edits', async () => {
    const { app, github, repo, number } = await scored();
    // The first job is held up, as it would be behind others, until the whole burst is stored.
    const { release } = holdIssue(repo, number);
    const before = github.requests.length;
    for (let edit = 0; edit < 20; edit++) await app.send('issues', repo.issueEvent('edited', number));
    release();
    await app.idle();
    const reads = requestsTo(repo, github.requests.slice(before)).filter((line) => line === `GET /issues/${number}`);
    expect([1, 2]).toContain(reads.length);
  });

  it('points at its older twin, and only the newer does, when both are filed together', async () => {
    const { app, repo } = await scored();
    const [older, newer] = [await openIssue(app, repo, CLEAR_BUG), await openIssue(app, repo, CLEAR_BUG)];
    await app.idle();
    expect(repo.commentsOn(newer)[0].body).toContain(`#${older}`);
    expect(repo.commentsOn(older)).toEqual([]);
  });
});

it("scores an issue from `/report-issue` once, with or without that issue's own webhook", async () => {
  const { app, github, repo, number } = await scored(WEAK, { [CONFIG]: 'issues: { quiet: false }' });
  const command = async (title) => {
    const comment = repo.addComment(number, 'reporter', `/report-issue bug ${title}\nExpected 3 rows, got 2.`);
    await app.send('issue_comment', repo.issueEvent('created', number, { comment }));
  };
  await command('Export drops the last row');
  await app.idle();
  const hold = holdIssue(repo, 3);
  await command('Import drops the first row');
  await hold.reached;
  await app.send('issues', repo.issueEvent('opened', 3));
  hold.release();
  await app.idle();
  const posts = requestsTo(repo, github.writes).filter((line) => /^POST .issues.[23].comments/.test(line));
  expect(posts).toEqual(['POST /issues/2/comments', 'POST /issues/3/comments']);
});

describe('the config', () => {
  const renaming = (name) => `issues:\n  label-names:\n    needs-info: ${name}\n`;

  it.each([CONFIG, '.github/proofgate.yaml'])('takes effect with the next event when %s changes', async (path) => {
    const { app, repo, number: first } = await scored(WEAK, { [path]: renaming('unclear') });
    repo.files.main[path] = renaming('vague');
    const second = await openIssue(app, repo);
    await app.idle();
    delete repo.files.main[path];
    const third = await openIssue(app, repo);
    await app.idle();
    const labels = [first, second, third].map((number) => repo.labelsOn(number)[0]);
    expect(labels).toEqual(['unclear', 'vague', 'quality:needs-info']);
  });

  it.each([
    ['issues:\n  treshold: 7', 'treshold'],
    [`#${'x'.repeat(300_000)}`, '256 KB'],
  ])('gives way to the defaults when it is faulty, and the comment says so (%#)', async (text, named) => {
    const { repo, number } = await scored(WEAK, { [CONFIG]: text });
    expect(repo.commentsOn(number)[0].body).toContain(named);
    expect(quality(repo, number)).toEqual(['quality:needs-info']);
  });
});

describe('a delivery', () => {
  const post = (body, headers) => fetch(`${shared.app.url}/api/github/webhooks`, { method: 'POST', body, headers });

  it('is worked once when it comes twice', async () => {
    const { app, github } = shared;
    const repo = freshRepo(github);
    const payload = repo.issueEvent('opened', repo.addIssue(WEAK).number);
    for (let time = 0; time < 2; time++) {
      expect((await app.send('issues', payload, 'one-delivery')).status).toBe(200);
      await app.idle();
    }
    expect(requestsTo(repo).filter((line) => line === 'GET /issues/1')).toHaveLength(1);
  });

  it("is refused when signed with Probot's default secret, and none of it is logged", async () => {
    const repo = freshRepo(shared.github);
    const body = JSON.stringify(repo.issueEvent('opened', repo.addIssue({ title: 'Unsigned-title' }).number));
    const response = await post(body, webhookHeaders('issues', body, 'forged', 'development'));
    expect([response.status, await response.json()]).toEqual([400, { message: 'The signature does not match.' }]);
    await shared.app.idle();
    expect(requestsTo(repo)).toEqual([]);
    expect(shared.app.logs).not.toContain('Unsigned-title');
  });

  it.each([
    ['issues', '{"action":', 400, 'not JSON'],
    ['issues', '{"action":"opened","issue":{"number":1}}', 400, 'names no repository'],
    ['issues', 'null', 400, 'not an object'],
    ['issues', `"${'x'.repeat(25 * 1024 * 1024)}"`, 413, '25 MB'],
    ['ping', '{"zen":"Keep it simple."}', 200, 'ok'],
    ['an_event_of_the_future', '{}', 200, 'ok'],
  ])('gets a plain answer when it is odd (%#)', async (event, body, status, words) => {
    const response = await post(body, webhookHeaders(event, body));
    expect([response.status, await response.text()]).toEqual([status, expect.stringContaining(words)]);
  });
});

it('logs JSON lines with no token in them, and names no repository in its metrics', async () => {
  const { app } = await scored();
  const lines = app.logs.split('\n').slice(0, -1);
  expect(lines.map((line) => JSON.parse(line).msg)).toContain('Job done');
  expect(app.logs).not.toMatch(/installation-\d|sha256=|PRIVATE KEY|eyJ[\w-]+\.[\w-]+\./);
  const names = Object.keys(await app.metrics());
  expect(names).toContain('proofgate_jobs_total{kind="issue",outcome="done"}');
  expect(names.join()).not.toContain('acme');
});
