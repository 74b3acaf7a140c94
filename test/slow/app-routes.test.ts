import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from 'vitest';
import { makeKey } from '../../src/app/keys.js';
import { KEY_SECRET } from '../support/app.js';
import { dashboard, freshRepo, openIssue, useApp, WEAK } from '../support/app-fixture.js';
import { postReports, REPORT } from '../support/reports.js';

const shared = useApp({ LOG_LEVEL: 'trace' });
const CONFIG = '.github/proofgate.yml';
const keyFor = (repo, scope = 'report') => makeKey(KEY_SECRET, repo.fullName, scope);

const post = (repo, ...rest) => postReports(shared.app, repo.fullName, ...rest);

afterEach(() => {
  shared.github.chaos = () => undefined;
});

describe('the report route', () => {
  it('files one issue for a failure, and counts each occurrence once', async () => {
    const repo = freshRepo(shared.github);
    const key = await shared.app.key(repo.fullName);
    const sent = ['a', 'a', 'b', 'c'].map((id) => post(repo, key, undefined, { 'idempotency-key': id }));
    expect((await Promise.all(sent)).map(({ status }) => status)).toEqual([202, 202, 202, 202]);
    await shared.app.idle();
    expect([...repo.issues.values()]).toMatchObject([
      { title: REPORT.title, body: expect.stringContaining('3 times') },
    ]);
    const page = await (await dashboard(shared.app, repo.fullName, keyFor(repo, 'read').key)).text();
    expect(page).toContain(REPORT.title);
  });

  it('refuses a wrong key, and one for another repository or scope', async () => {
    const [repo, other] = [freshRepo(shared.github), freshRepo(shared.github)];
    const keys = ['', 'nonsense', makeKey('other', repo.fullName, 'report').key, keyFor(other).key];
    for (const key of keys) expect((await post(repo, key)).status).toBe(401);
    expect(await post(repo, keyFor(repo, 'read').key)).toMatchObject({ status: 403 });
    await shared.app.idle();
    expect(repo.issues.size).toBe(0);
  });

  it('refuses a revoked key, also while the config is broken or GitHub is down', async () => {
    const repo = freshRepo(shared.github);
    const { key, id } = keyFor(repo);
    const refused = { status: 401, message: `The key ${id} is revoked.` };
    expect((await post(repo, key, { reports: [] })).status).toBe(202);
    repo.files.main[CONFIG] = `revoked-keys: [${id}]`;
    expect(await post(repo, key)).toMatchObject(refused);
    expect((await post(repo, keyFor(repo).key, { reports: [] })).status).toBe(202);
    repo.files.main[CONFIG] += '\nisues: {}';
    expect(await post(repo, key)).toMatchObject(refused);
    shared.github.chaos = () => ({ status: 503 });
    expect(await post(repo, key)).toMatchObject(refused);
  });

  it.each([
    ['is taken off the list again', (files) => delete files.own[CONFIG], 'own'],
    [
      "is in the owner's config, and the repository gets its own",
      (files) => Object.assign(files.own, { [CONFIG]: '{}' }),
      'owner',
    ],
  ])('keeps a key revoked that %s', async (_, change, where) => {
    const repo = freshRepo(shared.github);
    const files = { own: repo.files.main, owner: shared.github.repo('acme/.github').files.main };
    const { key, id } = keyFor(repo);
    files[where][CONFIG] = `revoked-keys: [${id}]`;
    // The owner's list counts even if the App first reads it after the change.
    if (where === 'own') await post(repo, key);
    change(files);
    expect(await post(repo, key)).toMatchObject({ status: 401, message: `The key ${id} is revoked.` });
    delete files.owner[CONFIG];
  });

  it('refuses a key that is revoked in the very change that breaks the config', async () => {
    const repo = freshRepo(shared.github);
    const [revoked, kept] = [keyFor(repo), keyFor(repo)];
    repo.files.main[CONFIG] = `revoked-keys: [${revoked.id}\n# in use: ${kept.id}`;
    expect([(await post(repo, revoked.key)).status, (await post(repo, kept.key)).status]).toEqual([401, 202]);
    await shared.app.idle();
  });

  it.each([403, 404])('refuses every key while the installation is suspended (%i)', async (status) => {
    const repo = freshRepo(shared.github);
    const isToken = ({ path }) => path.includes(`/installations/${repo.installationId}/`);
    shared.github.chaos = (request) => isToken(request) && { status };
    expect(await post(repo, keyFor(repo).key)).toMatchObject({
      status: 403,
      message: expect.stringContaining('suspended'),
    });
    expect((await dashboard(shared.app, repo.fullName, keyFor(repo, 'read').key)).status).toBe(403);
  });

  it('refuses a revoked key before it reads the body', async () => {
    const repo = freshRepo(shared.github);
    const { key, id } = keyFor(repo);
    repo.files.main[CONFIG] = `revoked-keys: [${id}]`;
    for (const body of ['not JSON', 'x'.repeat(2 * 1024 * 1024)])
      expect((await post(repo, key, body)).status).toBe(401);
  });

  it('takes reports while GitHub is down, and later files those whose key is not revoked', async () => {
    const repo = freshRepo(shared.github);
    const revoked = keyFor(repo);
    repo.files.main[CONFIG] = `revoked-keys: [${revoked.id}]`;
    shared.github.chaos = () => ({ drop: true });
    expect((await post(repo, keyFor(repo).key)).status).toBe(202);
    await post(repo, revoked.key, { reports: [{ ...REPORT, title: 'Unwanted', fingerprint: 'other' }] });
    shared.github.chaos = () => undefined;
    await shared.app.idle();
    expect([...repo.issues.values()].map(({ title }) => title)).toEqual([REPORT.title]);
  });

  it('limits each key by itself', async () => {
    const repo = freshRepo(shared.github);
    const { key } = keyFor(repo);
    const same = [{ reports: Array(20).fill(REPORT) }, { 'idempotency-key': 'same' }];
    for (let time = 0; time < 3; time++) expect((await post(repo, key, ...same)).status).toBe(202);
    expect(await post(repo, key)).toMatchObject({ status: 429, retryAfter: expect.stringMatching(/^3\d{3}$/) });
    expect((await post(repo, keyFor(repo).key)).status).toBe(202);
  });

  it.each([
    ['{"reports": [', 400, 'not JSON'],
    [{ report: REPORT }, 400, 'reports'],
    [{ reports: [REPORT, { ...REPORT, type: 'wish' }] }, 400, 'reports[1].type'],
    [{ reports: [{ ...REPORT, body: 'x'.repeat(1024 * 1024) }] }, 413, '1 MB'],
  ])('names what is wrong with a body, and files none of it (%#)', async (body, status, words) => {
    const repo = freshRepo(shared.github);
    expect(await post(repo, keyFor(repo).key, body)).toMatchObject({ status, message: expect.stringContaining(words) });
    await shared.app.idle();
    expect(repo.issues.size).toBe(0);
  });

  it('says when the App is not installed', async () => {
    const repo = { fullName: 'acme/elsewhere' };
    const message = 'The App is not installed on acme/elsewhere.';
    expect(await post(repo, keyFor(repo).key)).toMatchObject({ status: 404, message });
  });

  it('holds a report that it cannot file, for `--list-unfiled`', async () => {
    const { app, github } = shared;
    const repo = Object.assign(freshRepo(github), { hasIssues: false, permissions: { maintainer: 'write' } });
    const { number } = repo.addIssue(WEAK);
    await post(repo, keyFor(repo).key);
    await app.idle();
    const comment = repo.addComment(number, 'maintainer', '/report-issue --list-unfiled');
    await app.send('issue_comment', repo.issueEvent('created', number, { comment }));
    await app.idle();
    expect(repo.commentsOn(number).at(-1).body).toContain(REPORT.title);
  });
});

it('lets no secret from a report or a command reach GitHub, the database or the log', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  const secret = ['ghp', 'Zq7'.repeat(12)].join('_');
  const { key } = keyFor(repo);
  await post(repo, key, {
    reports: [{ ...REPORT, title: `Login fails with ${secret}`, body: `Kept-words ${secret}` }],
  });
  const { number } = repo.addIssue({ title: 'Login fails', body: `It prints ${secret}`, state: 'closed' });
  await app.send('issues', repo.issueEvent('closed', number));
  const comment = repo.addComment(
    number,
    'reporter',
    `/report-issue bug Push fails\nThe remote refuses ${secret} today.`,
  );
  await app.send('issue_comment', repo.issueEvent('created', number, { comment }));
  await app.idle();

  const written = [...repo.issues.values(), ...repo.comments].filter(({ user }) => user.type === 'Bot');
  const wal = join(app.dataDir, 'pglite/pg_wal');
  const segments = readdirSync(wal).filter((name) => /^[\dA-F]+$/.test(name));
  const stored = segments.map((name) => readFileSync(join(wal, name), 'latin1')).join('');
  expect([repo.issues.size, stored.includes('Kept-words')]).toEqual([3, true]);
  for (const text of [JSON.stringify(written), stored, app.logs]) {
    expect([text.includes(secret), text.includes(key)]).toEqual([false, false]);
  }
});

describe('the dashboard', () => {
  it('shows an issue with a link, and its markup as text', async () => {
    const repo = freshRepo(shared.github);
    await openIssue(shared.app, repo, { ...WEAK, title: '<img src=x onerror=alert(1)> broken' });
    await shared.app.idle();
    const response = await dashboard(shared.app, repo.fullName.toUpperCase(), keyFor(repo, 'read').key);
    const page = await response.text();
    expect(response.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(page).toContain(`href="${repo.webUrl}/issues/1"`);
    expect(page).toContain('&lt;img src=x');
    expect(page).not.toContain('<img src=x');
  });

  it("shows nothing without the repository's read key", async () => {
    const [repo, other] = [freshRepo(shared.github), freshRepo(shared.github)];
    const revoked = keyFor(repo, 'read');
    repo.files.main[CONFIG] = `revoked-keys: [${revoked.id}]`;
    await openIssue(shared.app, repo);
    await shared.app.idle();
    for (const key of [undefined, 'wrong', keyFor(repo).key, keyFor(other, 'read').key, revoked.key]) {
      const response = await dashboard(shared.app, repo.fullName, key);
      expect([response.status, response.headers.get('www-authenticate')]).toEqual([
        401,
        expect.stringMatching(/^Basic/),
      ]);
      expect(Object.keys(await response.json())).toEqual(['message']);
    }
  });
});

it.each([
  ['GET', '/nowhere', 404],
  ['GET', '/api/github/webhooks', 405],
  ['HEAD', '/healthz', 200],
  ['POST', '/api/jobs/retry', 401],
])('answers %s %s with %i', async (method, path, status) => {
  expect((await fetch(shared.app.url + path, { method })).status).toBe(status);
});
