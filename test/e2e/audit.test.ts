import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readBacklog } from '../../src/audit/backlog-file.js';
import { renderTally } from '../../src/failure-reports/render/issue.js';
import { counted } from '../../src/failure-reports/rules/tally.js';
import { freshRepo } from '../support/app-fixture.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import { user } from '../support/github/state.js';
import { labelledIssues } from '../support/labelled.js';
import { runCli, tempFolder, writeFiles } from '../support/processes.js';

const EXPORT = { title: 'CSV export drops the last row', body: 'The café sheet has 3 rows.\nThe exported file has 2.' };
const FIX = {
  number: 3,
  title: 'fix: keep the last row',
  body: 'The loop stopped one row early, so every export lost its last row.',
  files: ['src/export.ts', 'src/rows.ts'].map((filename) => ({ filename, additions: 20, deletions: 5 })),
};
/** Newest first, as `gh` lists them. */
const ROWS = [{ number: 4, ...EXPORT }, FIX, { number: 2, title: 'Broken', body: null }, { number: 1, ...EXPORT }];

const jsonl = (rows) => rows.map((row) => `${typeof row === 'string' ? row : JSON.stringify(row)}\n`).join('');
const results = ({ stdout }) =>
  stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

async function audit(content, flags = [], files = {}) {
  const cwd = tempFolder({ 'data/backlog.jsonl': content, ...files });
  return { cwd, ...(await runCli(['audit', 'data/backlog.jsonl', ...flags], { cwd })) };
}

describe('a file', () => {
  test('--json gives a result a line in input order, and only the newer issue points at the older', async () => {
    const run = await audit(jsonl(ROWS), ['--json']);
    expect(run.code).toBe(0);
    expect(results(run)).toMatchObject([
      { number: 4, similar: [{ number: 1, likely: true }] },
      { number: 3, verdict: 'REJECTED' },
      { number: 2, state: 'needs-info', similar: [] },
      { number: 1, similar: [] },
    ]);
    expect(run.stderr).toContain('100% 4/4');
  });

  test('the summary covers issues, duplicates and pull requests, and names the config', async () => {
    const { code, stdout } = await audit(jsonl(ROWS));
    expect(code).toBe(0);
    expect(stdout).toMatch(/^3 issues, mean score \d\.\d of 10/);
    expect(stdout).toMatch(/1\/10 needs-info +#2 Broken/);
    expect(stdout).toContain('#4 CSV export drops the last row (like #1)');
    expect(stdout).toContain('Rejected\n  #3 fix: keep the last row');
    expect(stdout).toContain('Config: defaults');
  });

  test.each([
    ['the flag', ['--no-duplicates'], {}],
    ['the config', [], { '.github/proofgate.yml': 'research: { duplicates: false }' }],
  ])('%s turns the duplicate search off', async (_, flags, files) => {
    const run = await audit(jsonl(ROWS), ['--json', ...flags], files);
    expect(results(run).map(({ similar }) => similar)).toEqual([undefined, undefined, undefined, undefined]);
  });

  test('a bad row is named by its line, and the rest are judged', async () => {
    const huge = { title: 'Huge', body: 'x'.repeat(262_145) };
    const rows = [ROWS[0], '', '{"title": "cut', { title: 7 }, huge, 'null', { title: 'A', pull_request: {} }, ROWS[3]];
    const run = await audit(jsonl(rows), ['--json']);
    expect(run.code).toBe(0);
    expect(results(run).map(({ number }) => number)).toEqual([4, 1]);
    expect(run.stderr).toContain('line 3, skipped: Not valid JSON');
    expect(run.stderr).toContain('line 4, skipped: `title` must be text');
    expect(run.stderr).toContain('line 5, skipped: The body is over the limit of 262,144 bytes');
    expect(run.stderr).toContain('line 6, skipped: Expected an object');
    expect(run.stderr).toContain('line 7, skipped: A pull request needs its `files`');
    expect(run.stderr).toContain('Skipped 5 rows');
  });

  test('a missing or repeated number is judged, and remarked on', async () => {
    const run = await audit(jsonl([ROWS[3], { number: 1, title: 'Add a dark theme' }, EXPORT]), ['--json']);
    expect(results(run)[2].similar).toMatchObject([{ number: 1, likely: true }]);
    expect(run.stderr).toContain('2 issues with a missing or repeated `number`');
  });

  test('any encoding, line ending or extra field gives the same results, as does standard input', async () => {
    const text = jsonl(ROWS);
    const clean = (await audit(text, ['--json'])).stdout;
    const forms = [
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
      jsonl(ROWS.map((row) => ({ ...row, truth: { duplicate_of: 2 } }))),
    ];
    for (const form of forms) expect((await audit(form, ['--json'])).stdout).toBe(clean);
    const TMPDIR = tempFolder();
    expect((await runCli(['audit', '-', '--json'], { input: text, env: { TMPDIR } })).stdout).toBe(clean);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  test("a title cannot move the terminal's cursor or run a log command", async () => {
    const { stdout } = await audit(jsonl([{ number: 1, title: 'Broken \u001b[2J\n::error::x ##[error]' }]));
    expect(stdout).toContain('#1 Broken  ::error::x ##\u200b[error]');
  });

  test("--html writes the trends page, with gh's dates and links and with filed failures", async () => {
    const url = 'https://github.example/acme/app/issues/1';
    const tally = { ...counted({ fingerprint: 'abc123' }, { id: 'a', seenAt: '2026-03-04' }), count: 7 };
    const rows = [
      { number: 1, title: 'Broken', createdAt: '2026-03-04T10:00:00Z', url },
      { number: 2, title: 'make fails', body: renderTally(tally) },
    ];
    const { cwd } = await audit(jsonl(rows), ['--html', 'trends.html']);
    const page = readFileSync(join(cwd, 'trends.html'), 'utf8');
    for (const text of ['Week of 2 Mar 2026', `href="${url}"`, 'seen 7 times']) expect(page).toContain(text);
  });

  test('an empty backlog is no error', async () => {
    expect(await audit('')).toMatchObject({ code: 0, stdout: expect.stringContaining('nothing to judge') });
  });

  test.each([
    ['one indented object', JSON.stringify(ROWS[0], null, 2), [], 'jq -c .'],
    ['a table', 'number,title\n1,Broken\n', [], 'No row of backlog.jsonl could be read'],
    ['a page in a missing folder', jsonl(ROWS), ['--html', 'no/trends.html'], 'there is no such folder'],
    ['a page over the backlog', jsonl(ROWS), ['--html', './data/backlog.jsonl'], 'would overwrite the backlog'],
    ['an unknown state', jsonl(ROWS), ['--state', 'done'], 'open, closed, all'],
  ])('%s is refused with its cause', async (_, content, flags, cause) => {
    expect(await audit(content, flags)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  test('a missing file is not taken for a repository', async () => {
    const { code, stderr } = await runCli(['audit', 'data/gone.jsonl']);
    expect([code, stderr]).toEqual([2, 'proofgate: Cannot read data/gone.jsonl: there is no such file.\n']);
  });

  test('whatever its lines hold, each gives one item or one error', async () => {
    const folder = tempFolder();
    const fields = fc.dictionary(fc.constantFrom('title', 'body', 'number', 'labels', 'files', 'url'), fc.jsonValue());
    const line = fc.oneof(
      fields.map((row) => JSON.stringify(row)),
      fc.json(),
      fc.string({ minLength: 1 }),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(line), async (lines) => {
        writeFiles(folder, { 'any.jsonl': jsonl([EXPORT, ...lines]) });
        const rows = [];
        for await (const row of readBacklog(join(folder, 'any.jsonl'))) rows.push(row);
        expect(rows).toHaveLength(1 + lines.filter((text) => text.trim()).length);
      }),
    );
  });
});

describe('a repository', () => {
  let github: GitHub;
  let env = {};

  beforeAll(async () => {
    github = await GitHub.start({ prefix: '/api/v3' });
    env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKENS.user('maintainer') };
    const repo = github.repo();
    repo.files.main['.github/proofgate.yml'] = 'issues: { threshold: 7 }';
    repo.addIssue({ ...EXPORT, state: 'closed' });
    repo.addPull({ title: 'A pull request' });
    for (let page = 1; page <= 120; page++) repo.addIssue({ title: `Translate page ${page}` });
    repo.addIssue(EXPORT);
  });
  afterAll(() => github.stop());

  test('its open issues are read a page at a time, under its config, and nothing is written', async () => {
    const cwd = tempFolder();
    const judged = results(await runCli(['audit', 'acme/app', '--json', '--html', 'trends.html'], { cwd, env }));
    expect(judged.map(({ number }) => number)).toEqual(Array.from({ length: 121 }, (_, at) => at + 3));
    expect(judged[0].config).toBe('.github/proofgate.yml');
    expect(github.writes).toEqual([]);
    expect(github.requests.filter(({ path }) => path.endsWith('/issues'))).toHaveLength(2);
    // The config, the two pages, and the three places in which issue templates may be.
    expect(github.requests).toHaveLength(6);
    expect(readFileSync(join(cwd, 'trends.html'), 'utf8')).toContain(`href="${github.origin}/acme/app"`);
  });

  test.each([
    ['the person who audits', 'maintainer', ['area/login']],
    ['a bot', 'labeler[bot]', []],
  ])('what is learnt from the labels of %s', async (_, login, expected) => {
    const repo = freshRepo(github, { '.github/proofgate.yml': 'issues: { suggest-labels: [area/*] }' });
    for (const fields of labelledIssues()) {
      const { number } = repo.addIssue(fields);
      repo.labelEvents.push({ number, event: 'labeled', label: { name: fields.labels[0] }, actor: user(login) });
    }
    const judged = results(await runCli(['audit', repo.fullName, '--json'], { env }));
    expect(judged.at(-1).suggestedLabels).toEqual(expected);
  });

  test('--state all adds the closed ones', async () => {
    const judged = results(await runCli(['audit', 'acme/app', '--json', '--state', 'ALL'], { env }));
    expect(judged.at(-1).similar[0]).toMatchObject({ number: 1, likely: true });
  });

  test('an unknown repository is an error', async () => {
    expect(await runCli(['audit', 'acme/gone'], { env })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('404'),
    });
  });
});

test('labels are tested before any is turned on, and suggested once they are', async () => {
  const backlog = jsonl(labelledIssues().map((issue, at) => ({ ...issue, number: at + 1 })));
  const { stdout } = await audit(backlog);
  expect(stdout).toMatch(/area\/export +passes +right (\d+) of \1 times/);
  expect(stdout).toMatch(/good first issue +not used/);
  const config = { 'on.yml': 'issues: { suggest-labels: [area/login] }' };
  const rows = results(await audit(backlog, ['--json', '--no-duplicates', '--config', 'on.yml'], config));
  expect([1, 38, 39].map((at) => rows[at].suggestedLabels)).toEqual([[], [], ['area/login']]);
});
