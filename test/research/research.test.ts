import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { configSchema } from '../../src/config/schema.js';
import { createApi, openRepository } from '../../src/github/client.js';
import { relatedCodeInCheckout } from '../../src/research/checkout.js';
import { renderResearch } from '../../src/research/render.js';
import { fetchedResearch, researchIssue } from '../../src/research/research.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import type { Repo } from '../support/github/state.js';
import { tempFolder } from '../support/processes.js';

const ORIGINAL = { title: 'CSV export drops the last row', body: 'Three rows in, two rows out. See src/export.ts.' };

describe('on GitHub', () => {
  let github: GitHub;
  let repo: Repo;

  beforeEach(async () => {
    github = await GitHub.start();
    vi.stubEnv('GITHUB_API_URL', github.url);
    repo = github.repo();
    repo.files.main = { 'src/export.ts': '' };
  });
  afterEach(async () => {
    vi.unstubAllEnvs();
    await github.stop();
  });

  function addUnrelated(count) {
    for (let at = 0; at < count; at++) repo.addIssue({ title: `Translate page ${at} of the manual` });
  }

  function research(fields = ORIGINAL, settings = {}) {
    const source = fetchedResearch(openRepository(createApi(TOKENS.action), { owner: 'acme', repo: 'app' }));
    const issue = { ...fields, number: repo.addIssue(fields).number, labels: [] };
    return researchIssue(source, issue, configSchema.parse({ research: settings }));
  }

  const likely = ({ similar }) => similar.filter((issue) => issue.likely).map(({ number }) => number);
  const routes = () => github.requests.map(({ path }) => path.replace('/repos/acme/app', '')).sort();

  test('a small repository costs one listing and one tree; pull requests are no duplicates', async () => {
    repo.addIssue({ ...ORIGINAL, state: 'closed', state_reason: 'not_planned' });
    repo.addPull(ORIGINAL);
    const found = await research();
    expect(likely(found)).toEqual([1]);
    expect(routes()).toEqual(['/git/trees/HEAD', '/issues']);
    expect(renderResearch(found)).toBe(
      '**Possibly reported before:** #1 “CSV export drops the last row” (closed as not planned)\n\n' +
        '**Related code:** `src/export.ts`',
    );
  });

  test('an issue that fits no file gets none', async () => {
    expect(await research({ title: 'Add a dark theme', body: 'It is too bright.' })).toEqual({
      similar: [],
      relatedCode: [],
    });
  });

  test('search finds an old issue, and the listing one that search does not have yet', async () => {
    repo.addIssue(ORIGINAL);
    addUnrelated(400);
    repo.addIssue({ ...ORIGINAL, unindexed: true });
    expect(likely(await research())).toEqual([402, 1]);
    expect(routes()).toEqual(['/git/trees/HEAD', '/issues', '/search/issues']);
  });

  test.each([
    ['missing', { status: 404 }],
    ['rate-limited', { status: 403, headers: { 'retry-after': '60' } }],
    ['down', { status: 503 }],
  ])('where search is %s, it lists two more pages and does not wait', async (_, fault) => {
    repo.addIssue(ORIGINAL);
    addUnrelated(250);
    github.fail(/search/, { ...fault, times: 9 });
    expect(likely(await research())).toEqual([1]);
    expect(routes()).toEqual(['/git/trees/HEAD', '/issues', '/issues', '/issues', '/search/issues']);
  });

  test("another repository's issue among the results is left out", async () => {
    addUnrelated(120);
    const foreign = { ...ORIGINAL, number: 3, repository_url: `${github.url}/repos/other/app` };
    github.addRoutes({ 'GET /search/issues': () => ({ items: [foreign] }) });
    expect(likely(await research())).toEqual([]);
  });

  test("a long title makes a search within GitHub's limits", async () => {
    addUnrelated(120);
    const words = Array.from({ length: 8 }, (_, at) => `${'x'.repeat(26)}${at}`);
    await research({ title: `NOT "a" AND repo:other/app OR ${words.join(' ')}`, body: `Error: ${'y'.repeat(59)}` });
    expect(github.requests.find(({ path }) => path === '/search/issues').status).toBe(200);
  });

  test('a part that fails is left out, and the other stays', async () => {
    github.fail(/issues$/, { status: 403 });
    expect(await research()).toEqual({ similar: undefined, relatedCode: ['src/export.ts'] });
  });

  test('an empty repository has no related code', async () => {
    github.fail(/trees/, { status: 409 });
    expect((await research()).relatedCode).toEqual([]);
  });

  test('turned off, it makes no request', async () => {
    expect(await research(ORIGINAL, { duplicates: false, 'related-code': false })).toEqual({});
    expect(routes()).toEqual([]);
  });
});

describe('in a checkout', () => {
  const folder = tempFolder({
    '.gitignore': 'build\n',
    'build/out.js': 'function flushRows() {}',
    'docs/guide.md': 'Call flushRows at the end.',
    'src/sheet.ts': 'export function flushRows() {}\nexport function flushRowsLater() {}',
    'src/main.ts': 'flushRows();',
    'src/größe.py': 'raise ValueError(f"the sheet has no header row: {name}")',
  });
  execFileSync('git', ['init', '-q'], { cwd: folder });
  const related = (body, cwd = join(folder, 'docs')) =>
    relatedCodeInCheckout({ title: 'It breaks', body, labels: [] }, cwd);

  test.each([
    ['a name leads to its definition', '`flushRows()` is never called', ['src/sheet.ts']],
    ['an error leads to the file that raises it', 'ValueError: the sheet has no header row: a.csv', ['src/größe.py']],
    ['a path counts from the top', 'See src/main.ts', ['src/main.ts']],
    ['a message is no pattern', 'Error: the .* has no header row', []],
  ])('%s', async (_, body, files) => {
    expect(await related(body)).toEqual(files);
  });

  test('outside a checkout there is nothing', async () => {
    expect(await related('See main.ts', tempFolder({ 'main.ts': '' }))).toEqual([]);
  });
});

test('only likely issues are shown, and their titles stay text', () => {
  const similar = [
    { number: 4, score: 0.6, likely: true, title: '@team <b>look</b> [here](x)', state: 'open' },
    { number: 5, score: 0.1, likely: false, title: 'Unrelated' },
  ];
  expect(renderResearch({ similar })).toBe(
    '**Possible duplicate of** #4 “@\u200bteam &lt;b&gt;look&lt;/b&gt; \\[here\\](x)”',
  );
  expect(renderResearch({ similar: similar.slice(1), relatedCode: [] })).toBe('');
});
