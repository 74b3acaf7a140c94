import nock from 'nock';
import { afterAll, afterEach, beforeAll, expect, it, vi } from 'vitest';
import { createApi, openRepository } from '../../src/github/client.js';
import { createComment, listComments } from '../../src/github/comments.js';
import { loadConfig } from '../../src/github/config.js';
import { describeGitHubError } from '../../src/github/errors.js';
import { serverUrl } from '../../src/github/host.js';
import { getIssue } from '../../src/github/issues.js';

const API = 'http://127.0.0.1:9/api/v3';
const MARKED = '<!-- proofgate:issue e30= -->';
const open = () => openRepository(createApi('token'), { owner: 'acme', repo: 'app' }, 'gate[bot]');

beforeAll(() => {
  vi.stubEnv('GITHUB_API_URL', `${API}/`);
  nock.disableNetConnect();
});
afterEach(() => {
  expect(nock.pendingMocks()).toEqual([]);
  nock.cleanAll();
});
afterAll(() => nock.restore());

it('repeats a read after a 502 or a short rate limit', async () => {
  const path = '/repos/acme/app/issues/1';
  nock(API)
    .get(path)
    .reply(502)
    .get(path)
    .reply(429, {}, { 'retry-after': '0' })
    .get(path)
    .reply(200, { number: 1, title: 't', body: null });
  expect(await getIssue(open(), 1)).toMatchObject({ body: '' });
});

it('never takes an answer that was cut short for an empty list', async () => {
  const path = '/repos/acme/app/issues/1/comments';
  nock(API).get(path).query(true).reply(200, '[{"id":', { 'content-type': 'application/json' });
  nock(API)
    .get(path)
    .query(true)
    .reply(200, [{ id: 5 }]);
  expect(await listComments(open(), 1)).toHaveLength(1);
});

it('looks for a comment before it repeats the write', async () => {
  const path = '/repos/acme/app/issues/1/comments';
  nock(API)
    .post(path)
    .reply(502)
    .get(path)
    .query(true)
    .reply(200, [{ id: 5, body: MARKED, user: { login: 'gate[bot]' } }]);
  expect(await createComment(open(), 1, 'issue', MARKED)).toMatchObject({ id: 5 });
});

it.each([
  ['deleted', 410, {}],
  ['transferred', 200, { number: 1, title: 't', repository_url: `${API}/repos/acme/other` }],
])('takes a %s issue for gone', async (_, status, body) => {
  nock(API).get('/repos/acme/app/issues/1').reply(status, body);
  expect(await getIssue(open(), 1)).toBeUndefined();
});

it("knows its own writing by the bot's login, or by the token's user", async () => {
  nock(API).get('/user').reply(200, { login: 'maintainer' });
  const repo = open();
  const authors = [
    ['gate[bot]', true],
    ['other[bot]', true],
    ['maintainer', false],
    ['stranger', false],
  ];
  expect(await Promise.all(authors.map(([login, isBot]) => repo.isOwn({ author: { login, isBot } })))).toEqual([
    true,
    false,
    true,
    false,
  ]);
});

it("falls back to the owner's config", async () => {
  nock(API)
    .get(/app\/contents/)
    .twice()
    .reply(404)
    .get(/\.github\/contents.*yaml/)
    .reply(404);
  nock(API)
    .get(/\.github\/contents.*\.yml/)
    .reply(200, { size: 11, content: btoa('rigor: fast') });
  expect(await loadConfig(open())).toMatchObject({
    source: 'acme/.github:.github/proofgate.yml',
    config: { rigor: 'fast' },
  });
});

it('never takes a config that it may not read for a missing one', async () => {
  nock(API)
    .get(/contents/)
    .reply(403, { message: 'Resource not accessible by integration' });
  expect(await loadConfig(open()).catch(describeGitHubError)).toMatch(/403 to GET .*contents.*lacks a permission/);
});

it.each([
  [{}, 'https://github.com'],
  [{ GITHUB_API_URL: 'https://git.example.com/api/v3' }, 'https://git.example.com'],
])('finds the web address for %j', (env, url) => {
  expect(serverUrl(env)).toBe(url);
});
