import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { fileReport } from '../../src/failure-reports/filing/file-report.js';
import { receiveReports } from '../../src/failure-reports/filing/receive.js';
import { createApi, openRepository } from '../../src/github/client.js';
import { tokenize } from '../../src/markdown/parser.js';
import { fetchedResearch } from '../../src/research/research.js';
import { writeMarker } from '../../src/text/marker.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import type { Repo } from '../support/github/state.js';

const REPORT = {
  type: 'bug',
  title: 'seed.sh fails: table is locked',
  body: 'See `scripts/seed.sh`.',
  fingerprint: 'abc123',
};
const MARKER = writeMarker('report', {
  v: 1,
  fingerprint: 'abc123',
  count: 1,
  firstSeen: '2026-01-01',
  lastSeen: '2026-01-01',
  seen: [],
});
const CREATE = /^POST \/repos\/acme\/app\/issues$/;
let github: GitHub;
let repo: Repo;

beforeEach(async () => {
  github = await GitHub.start();
  repo = github.repo();
  vi.stubEnv('GITHUB_API_URL', github.url);
});
afterEach(() => github.stop());

function file(id, { as = TOKENS.action, seenAt = new Date().toISOString(), report = REPORT } = {}) {
  const target = openRepository(createApi(as), { owner: 'acme', repo: 'app' }, 'github-actions[bot]');
  return fileReport({ repo: target, settings: DEFAULTS, research: fetchedResearch(target) }, report, { id, seenAt });
}
const issue = (number = 1) => repo.issues.get(number);
const close = (reason, fields) =>
  Object.assign(issue(), { state: 'closed', state_reason: reason, closed_at: new Date().toISOString(), ...fields });

test('files a labelled issue with its research', async () => {
  repo.files.main['scripts/seed.sh'] = '';
  expect(await file('a')).toMatchObject({ outcome: 'created', number: 1 });
  expect(repo.labelsOn(1)).toEqual(['bug']);
  expect(issue().body).toMatch(/## Research[\s\S]*no likely match[\s\S]*Related code.*scripts\/seed\.sh/);
});

describe('a failure that has stopped', () => {
  const ACTIVE = { ...REPORT, lastSeen: '2026-01-05' };
  const STOPPED = { ...ACTIVE, status: 'stopped', statusReason: 'It passed, @ada. token=zq7secret1' };

  test('is not filed', async () => {
    expect(await file('a', { report: STOPPED })).toEqual({ outcome: 'stopped' });
    expect(repo.issues.size).toBe(0);
  });

  test('is told to its issue once, by whoever comes first, and may then recur', async () => {
    await file('a', { report: ACTIVE });
    const { body } = issue();
    expect(await file('b', { report: STOPPED })).toMatchObject({ outcome: 'told-stopped', number: 1 });
    expect(await file('c', { report: STOPPED, as: TOKENS.user('developer') })).toMatchObject({ outcome: 'stopped' });
    expect(repo.commentsOn(1)).toMatchObject([{ body: expect.stringContaining('It passed') }]);
    expect(repo.commentsOn(1)[0].body).not.toMatch(/@ada|zq7/);
    expect(issue()).toMatchObject({ body, state: 'open' });
    expect(await file('d')).toMatchObject({ outcome: 'recurred', count: 2 });
  });

  test.each([
    ['is closed', () => close('completed')],
    ['is locked', () => Object.assign(issue(), { locked: true })],
    ['has been seen elsewhere since', () => file('x', { report: { ...REPORT, lastSeen: '2026-01-06' } })],
  ])('is not told to an issue that %s', async (_, change) => {
    await file('a', { report: ACTIVE });
    await change();
    expect(await file('b', { report: STOPPED })).toMatchObject({ outcome: 'stopped' });
    expect([repo.issues.size, repo.commentsOn(1)]).toEqual([1, []]);
  });
});

test("a recurrence updates the count and the date, and keeps maintainers' edits", async () => {
  await file('a', { seenAt: '2026-01-05T00:00:00Z' });
  issue().body = `Triaged.\n${issue().body}\nCosts $& more.`.replaceAll('\n', '\r\n');
  await file('b', { seenAt: '2026-02-06T00:00:00Z' });
  expect(repo.issues.size).toBe(1);
  expect(issue().body).toMatch(/^Triaged\.[\s\S]*Seen 2 times.*2026-01-05.*2026-02-06[\s\S]*Costs \$& more\.$/);
  expect(issue().body).not.toContain('Seen 1 time');
});

test('a repeat writes nothing', async () => {
  await file('a');
  await file('b');
  const writes = github.writes.length;
  expect([await file('a'), await file('b')]).toMatchObject([
    { outcome: 'counted-before' },
    { outcome: 'counted-before' },
  ]);
  expect(github.writes).toHaveLength(writes);
});

test('reports at the same time make one issue, and all are counted', async () => {
  await Promise.all(['a', 'b', 'c'].map((id) => file(id)));
  expect(repo.issues.size).toBe(1);
  expect(issue().body).toContain('Seen 3 times');
});

test('an issue that somebody else files during the research is found', async () => {
  repo.permissions.maintainer = 'write';
  github.chaos = ({ path }) => {
    if (path.includes('/git/trees/')) repo.addIssue({ title: 'Rival', author: 'maintainer', body: MARKER });
  };
  expect(await file('a')).toMatchObject({ outcome: 'recurred', number: 1 });
});

test.each([{ status: 502 }, { drop: true }])(
  'a lost answer (%j) doubles nothing, also where labels are dropped',
  async (fault) => {
    const as = TOKENS.user('contributor');
    github.fail(CREATE, { ...fault, afterWrite: true });
    github.fail(/^PATCH /, { ...fault, afterWrite: true });
    await file('a', { as });
    await file('b', { as });
    expect([repo.issues.size, repo.labelsOn(1)]).toEqual([1, []]);
    expect(issue().body).toContain('Seen 2 times');
  },
);

describe('after the issue was closed', () => {
  beforeEach(() => file('a'));

  test('as completed, a recurrence is a new issue that links it', async () => {
    close('completed');
    expect(await file('a')).toMatchObject({ outcome: 'counted-before' });
    expect(await file('b')).toMatchObject({ outcome: 'created', number: 2 });
    expect(issue(2).body).toMatch(/Prior context.*#1 \(closed as completed/);
    expect(await file('c')).toMatchObject({ outcome: 'recurred', number: 2 });
  });

  test('as completed, a late report from before the fix stays quiet', async () => {
    close('completed');
    expect(await file('b', { seenAt: '2020-01-01T00:00:00Z' })).toMatchObject({ outcome: 'declined' });
  });

  test.each(['not_planned', 'duplicate'])('as %s, it stays quiet', async (reason) => {
    close(reason);
    expect(await file('b')).toMatchObject({ outcome: 'declined' });
    expect(github.writes).toHaveLength(1);
  });
});

test.each([
  ['stranger', 'created'],
  ['other-app[bot]', 'created'],
  ['maintainer', 'recurred'],
  ['proofgate[bot]', 'recurred'],
])('a marker in an issue by %s: the report is %s', async (author, outcome) => {
  repo.permissions.maintainer = 'write';

  repo.addIssue({ title: 'Earlier', author, body: MARKER });
  expect(await file('a')).toMatchObject({ outcome });
});

test('where the issue cannot be edited, recurrences are one comment', async () => {
  await file('a');
  for (const id of ['b', 'b', 'c']) await file(id, { as: TOKENS.user('contributor') });
  expect(repo.commentsOn(1)).toMatchObject([{ body: expect.stringContaining('Seen 2 times') }]);
});

test.each([
  ['by search', false, 14],
  ['by listing, where the search fails', true, 20],
])('an old report in a large repository is found %s', async (_, searchFails, mostRequests) => {
  await file('a');
  Object.assign(issue(), { unindexed: false, created_at: '2020-01-01T00:00:00Z' });
  for (let count = 0; count < 1500; count++) repo.addIssue({ title: 'Other', created_at: '2021-01-01T00:00:00Z' });
  if (searchFails) github.fail(/search/, { status: 422 });
  github.requests.length = 0;
  expect(await file('b')).toMatchObject({ outcome: 'recurred', number: 1 });
  expect(github.requests.length).toBeLessThanOrEqual(mostRequests);
});

test('the longest report that is accepted fits into an issue', async () => {
  const report = { ...REPORT, title: 't'.repeat(900), body: '@a '.repeat(80_000) };
  expect(await file('a', { report })).toMatchObject({ outcome: 'created' });
});

describe('a report that the App receives', () => {
  const receive = async (fields) => (await receiveReports({ reports: [{ ...REPORT, ...fields }] }))[0];

  test.each([
    [null, 'Expected `{ "reports"'],
    [{ reports: [{ ...REPORT, type: 'rant' }] }, '`reports[0].type` must be one of'],
    [{ reports: [REPORT, { ...REPORT, title: ' ' }] }, '`reports[1].title`'],
    [{ reports: [{ ...REPORT, body: 'x'.repeat(262_145) }] }, '262,144 bytes'],
    [{ reports: Array(21).fill(REPORT) }, '20 reports at most'],
  ])('is refused with its fault named (%#)', async (json, message) => {
    await expect(receiveReports(json)).rejects.toThrow(message);
  });

  test('is redacted in every field', async () => {
    const text = 'password=zq7 by zq7@example.com in /home/zq7/app';
    expect(JSON.stringify(await receive({ title: text, body: text, fingerprint: text, extra: text }))).not.toContain(
      'zq7',
    );
  });

  test('mentions nobody, holds no marker and hides nothing that follows', async () => {
    const pieces = [
      '@someone',
      '&#64;someone',
      '```',
      '~~~~',
      '\n',
      '\n\n',
      '`',
      '> ',
      '- ',
      '<script>',
      '<pre>',
      '<!--',
      '<div>',
      ' ',
      writeMarker('author', { v: 1 }),
    ];
    await fc.assert(
      fc.asyncProperty(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 12 }), async (text) => {
        const { title, body } = await receive({ title: `a${text}`, body: `a\n${text}` });
        const tokens = tokenize(`${body}\n\n## Research`);
        const prose = tokens.filter(({ type }) => type !== 'fence').map(({ content }) => content);
        expect([title, ...prose].join('\n')).not.toMatch(/(?:@|&#64;)someone/);
        expect(title + body).not.toContain('<!--');
        expect(tokens.at(-1).type).toBe('heading_close');
      }),
      { numRuns: 500 },
    );
  });
});
