import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { runCommands } from '../../src/commands/dispatch.js';
import { parseConfig } from '../../src/config/parse.js';
import { readReportRequest } from '../../src/failure-reports/rules/report-request.js';
import { writeUp } from '../../src/failure-reports/written/write-up.js';
import { createApi, openRepository } from '../../src/github/client.js';
import { toIssueEvent } from '../../src/github/events.js';
import { findCommands } from '../../src/markdown/commands.js';
import { fetchedResearch } from '../../src/research/research.js';
import { readMarker } from '../../src/text/marker.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import type { Repo } from '../support/github/state.js';

const COMMAND =
  '/report-issue bug Import skips the header\n1. Import a file of 3 rows\n2. Count the rows\nExpected 3 rows, got 2.';
let github: GitHub;
let repo: Repo;

beforeEach(async () => {
  github = await GitHub.start();
  repo = github.repo();
  repo.addIssue({ title: 'A discussion' });
  repo.permissions.maintainer = 'write';
  vi.stubEnv('GITHUB_API_URL', github.url);
});
afterEach(() => github.stop());

/** Writes a comment, and gives the function that delivers it. */
function comment(body, { by = 'contributor', config = '', action = 'created', ...more } = {}) {
  const event = toIssueEvent('issue_comment', repo.issueEvent(action, 1, { comment: repo.addComment(1, by, body) }));
  const target = openRepository(createApi(TOKENS.action), { owner: 'acme', repo: 'app' }, 'github-actions[bot]');
  const context = {
    repo: target,
    settings: { config: parseConfig(config) },
    research: fetchedResearch(target),
    exclusive: true,
    ...more,
  };
  return () => runCommands(context, event);
}
const replies = () =>
  repo
    .commentsOn(1)
    .filter(({ user }) => user.login === 'github-actions[bot]')
    .map(({ body }) => body);

test('files an issue that credits the commenter and links back, reacts and replies', async () => {
  expect(await comment(COMMAND)()).toEqual({ created: 2 });
  const { title, body } = repo.issues.get(2);
  expect([title, repo.labelsOn(2)]).toEqual(['Import skips the header', ['bug']]);
  expect(body).toContain(
    '## Steps to reproduce\n\n1. Import a file of 3 rows\n2. Count the rows\n\n## Expected\n\n3 rows\n\n## Actual\n\n2',
  );
  expect(body).toContain(repo.comments[0].html_url);
  expect(body).toContain('Reported by @contributor');
  expect(body).not.toMatch(/## (?:Error details|Environment)/);
  expect(readMarker(body, 'author')).toMatchObject({ login: 'contributor' });
  expect(repo.reactions).toHaveLength(1);
  expect(replies()).toEqual([expect.stringContaining('Filed as [#2]')]);
});

test('a second delivery, also after a crash before the reply, leaves one issue and one reply', async () => {
  const deliver = comment(COMMAND);
  github.fail(/^POST .*\/1\/comments$/, { status: 401 });
  await expect(deliver()).rejects.toThrow();
  expect(await Promise.all([deliver(), deliver()])).toEqual([{ created: 2 }, { created: 2 }]);
  expect([repo.issues.size, replies().length]).toEqual([2, 1]);
});

test('an issue that is stored before a 502 is not filed again', async () => {
  github.fail(/^POST .*\/issues$/, { status: 502, afterWrite: true });
  await comment(COMMAND)();
  expect([repo.issues.size, replies().length]).toEqual([2, 1]);
});

test.each([
  ['/report-issue', 'Usage'],
  ['/REPORT-ISSUE help', 'Usage'],
  ['/report-issue bug', 'Usage'],
  ['/report-issue --dryrun bug Crash', '`--dryrun` is not an option'],
  ['/report-issue bug Crash on save --dry-run', 'The issue would be **Crash on save**'],
  ['/report-issue --list-unfiled', 'needs write access'],
])('%s files nothing, and its reply holds no live command', async (body, reply) => {
  await comment(`${body}\n`)();
  expect(repo.issues.size).toBe(1);
  expect(replies()).toEqual([expect.stringContaining(reply)]);
  expect(findCommands(replies()[0])).toEqual([]);
});

test('lists unfiled reports to those with write access', async () => {
  await comment('/report-issue --list-unfiled', {
    by: 'maintainer',
    unfiledReports: async () => [{ type: 'bug', title: 'Seed fails' }],
  })();
  expect(replies()[0]).toContain('`bug` Seed fails');
});

test.each([
  [{ by: 'helper[bot]' }, 0, 0],
  [{ by: 'helper[bot]', config: 'reports: { allow-bots: [Helper] }' }, 1, 1],
  [{ action: 'edited' }, 0, 0],
  [{ dryRun: true }, 0, 0],
  [{ config: 'reports: { who: collaborators }' }, 0, 1],
  [{ by: 'maintainer', config: 'reports: { who: collaborators }' }, 1, 1],
])('%j gives %i issues and %i replies', async (options, issues, replyCount) => {
  await comment(COMMAND, options)();
  expect([repo.issues.size - 1, replies().length]).toEqual([issues, replyCount]);
});

test('without write access, the sixth report within an hour is refused', async () => {
  const burst = (by) =>
    Promise.all(Array.from({ length: 6 }, (_, at) => comment(`/report-issue Crash ${at} of ${by}`, { by })()));
  await burst('contributor');
  expect([repo.issues.size - 1, replies().at(-1)]).toEqual([5, expect.stringContaining('5 reports an hour')]);
  await burst('maintainer');
  expect(repo.issues.size - 1).toBe(11);
  for (const issue of repo.issues.values()) issue.created_at = new Date(Date.now() - 3_700_000).toISOString();
  expect(await comment(COMMAND)()).toEqual({ created: 13 });
});

test('says so where issues are turned off, and files from a locked conversation', async () => {
  repo.hasIssues = false;
  await comment(COMMAND)();
  expect(replies()[0]).toContain('issues are turned off');
  repo.hasIssues = true;
  repo.issues.get(1).locked = true;
  expect(await comment(COMMAND)()).toEqual({ created: 2 });
});

test('copies no secret and no mention into the issue', async () => {
  await comment('/report-issue Login of zq7@example.com fails\ncc @someone, with password=zq7secret')();
  expect(JSON.stringify(repo.issues.get(2))).not.toMatch(/zq7|@someone/);
});

describe('the command line', () => {
  test.each([
    ['UX Too many clicks', { action: 'file', type: 'ux-friction', title: 'Too many clicks' }],
    ['--dry-run gap "No export"', { action: 'preview', type: 'unmet-outcome', title: 'No export' }],
    ['bug —dry-run Crash', { action: 'preview', type: 'bug', title: 'Crash' }],
    ['deploy --dry-run writes files', { action: 'file', type: undefined, title: 'deploy --dry-run writes files' }],
    ['bug --verbose crashes', { action: 'file', title: '--verbose crashes' }],
    ['help text is cut off', { action: 'file', title: 'help text is cut off' }],
  ])('%s', (args, request) => {
    expect(readReportRequest({ args, following: '' })).toMatchObject(request);
  });
});

describe('a written report', () => {
  const write = (body, more) => writeUp({ body, origin: 'Here.', ...more });
  const criteriaIn = ({ body }) => body.match(/(?<=^- \[ \] ).*/gm);

  test.each([
    ['Saving crashes the editor. It began today.', 'bug', 'Saving crashes the editor', '## Description'],
    [
      'The settings page is confusing\n\nSuggestion: group the switches',
      'ux-friction',
      'The settings page is confusing',
      '## Suggested improvement\n\ngroup the switches',
    ],
    [
      '### Goal\nThere is no way to export a board',
      'unmet-outcome',
      'There is no way to export a board',
      '## The goal',
    ],
    [
      'Crash\n```\nExpected: not a heading\n1. nor a step',
      'bug',
      'Crash',
      '```\nExpected: not a heading\n1. nor a step\n```\n\n## Acceptance',
    ],
  ])('%j is a %s', async (text, type, title, part) => {
    const report = await write(text);
    expect(report).toMatchObject({ type, title, body: expect.stringContaining(part) });
    expect(criteriaIn(report)).toHaveLength(2);
  });

  test('a vague criterion is kept for a person, with a suggestion, and replaced for an agent', async () => {
    const text =
      'Export crashes\n\n## Acceptance criteria\n- Export should work better\n- `export --all` exits with code 0';
    const [person, agent] = [await write(text), await write(text, { byAgent: true })];
    expect(criteriaIn(person)).toContain('Export should work better');
    expect(person.body).toContain('is hard to check');
    expect(agent.body).not.toContain('work better');
    expect(criteriaIn(agent)).toHaveLength(2);
  });

  test('a sentence right under a list of steps is no step', async () => {
    const { body } = await write('Steps:\n1. Export a sheet\nExpected 3 rows, got 2.');
    expect(body).toContain('1. Export a sheet\n\n## Expected\n\n3 rows');
  });

  test('the same complaint has one fingerprint in any spelling, and from an agent in any words', async () => {
    const same = async (a, b, more) => (await write(a, more)).fingerprint === (await write(b, more)).fingerprint;
    expect(await same('Café fails\nat once', 'Cafe\u0301 fails \nat\u00a0once')).toBe(true);
    expect(await same('It fails\nat once', 'It fails\nlater')).toBe(false);
    expect(await same('It fails\nat once', 'It fails\nlater', { byAgent: true })).toBe(true);
  });

  test('loses no line of what was written', async () => {
    const openings = [
      '',
      '1. ',
      '- ',
      'Expected: ',
      '**Actual** ',
      '## Steps\n',
      '## Impact\n',
      'Note: ',
      '```\n',
      '\n',
      '## Acceptance criteria\n',
    ];
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom(...openings), { minLength: 1 }),
        fc.constantFrom('bug', 'ux-friction', 'unmet-outcome'),
        async (lines, type) => {
          const { body } = await write(lines.map((opening, at) => `${opening}Word${at}x`).join('\n'), {
            type,
            title: 'Title',
          });
          for (const at of lines.keys()) expect(body).toContain(`Word${at}x`);
        },
      ),
    );
  });
});
