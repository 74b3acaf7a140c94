import { afterEach, beforeEach, expect, test } from 'vitest';
import { claudeRecords, did, jsonLines, makeClone, times } from '../support/agents.js';
import { GitHub, TOKENS } from '../support/github/server.js';
import type { Repo } from '../support/github/state.js';
import { runCli, tempFolder, writeFiles } from '../support/processes.js';

const transcript = (session, make, count = 3) => jsonLines(claudeRecords(times(count, make), session));
const locked = () => did.fail('./scripts/seed.sh', 'Exit code 1\nerror: la table « users » est bloquée');
const MANUAL = ['report', 'bug', '--title', 'Export crashes', '--body', '-'];
let github: GitHub;
let repo: Repo;
let cwd: string;
let env: Record<string, string>;

beforeEach(async () => {
  github = await GitHub.start();
  repo = github.repo();
  cwd = makeClone({ 'run.jsonl': transcript('one', locked), 'notes.txt': 'no transcript' });
  env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: TOKENS.user('developer'), PROOFGATE_STATE_DIR: tempFolder() };
});
afterEach(() => github.stop());

const cli = (args, more = {}) => runCli(args, { cwd, env: { ...env, ...more }, input: 'It stops at row 3.' });
const dryRun = async (file, more) =>
  JSON.parse((await cli(['report', '--transcript', file, '--dry-run', '--json'], more)).stdout);

test('a dry run prints the reports, in any encoding, with no request', async () => {
  const text = transcript('one', locked).replaceAll('\n', '\r\n');
  writeFiles(cwd, { 'wide.jsonl': Buffer.from(`\ufeff${text}`, 'utf16le'), 'old.jsonl': Buffer.from(text, 'latin1') });
  const reports = await dryRun('run.jsonl');
  expect(reports.map(Object.keys)).toEqual([
    ['type', 'title', 'body', 'fingerprint', 'sessions', 'since', 'lastSeen', 'status', 'statusReason', 'aliases'],
  ]);
  expect([await dryRun('wide.jsonl'), await dryRun('old.jsonl')]).toEqual([reports, reports]);
  expect(await dryRun('run.jsonl', { PROOFGATE_FAILURE_THRESHOLD: '4' })).toEqual([]);
  expect(github.requests).toEqual([]);
});

test('a transcript that is filed twice at once counts once', async () => {
  await Promise.all(times(2, () => cli(['report', '--transcript', 'run.jsonl'])));
  expect([...repo.issues.values()]).toMatchObject([{ body: expect.stringContaining('Seen 1 time') }]);
});

test('a missing program adds up over transcripts', async () => {
  for (const [session, issues] of [
    ['one', 0],
    ['one', 0],
    ['two', 0],
    ['three', 1],
  ]) {
    writeFiles(cwd, {
      'run.jsonl': transcript(session, () => did.fail('protoc a', 'bash: protoc: command not found'), 1),
    });
    await cli(['report', '--transcript', 'run.jsonl']);
    expect(repo.issues.size).toBe(issues);
  }
});

test('two unrelated reports are not called duplicates for sharing a template', async () => {
  for (const [at, error] of ['disk quota exceeded', 'certificate has expired', 'queue is paused'].entries()) {
    writeFiles(cwd, {
      'run.jsonl': transcript(`s${at}`, () => did.fail(`./${error.split(' ')[0]}.sh`, `Exit code 1\n${error}`)),
    });
    await cli(['report', '--transcript', 'run.jsonl']);
    expect(repo.issues.get(at + 1).body).toContain('no likely match');
  }
});

test('a manual report is filed with no further step', async () => {
  expect(await cli(MANUAL)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Filed as ${repo.webUrl}/issues/1`),
  });
  expect(repo.issues.get(1)).toMatchObject({
    title: 'Export crashes',
    body: expect.stringContaining('It stops at row 3.'),
  });
});

test.each([
  ['GitHub refuses the token', { GITHUB_TOKEN: 'wrong' }, 'GitHub answered 401'],
  ['the App is half set up', { PROOFGATE_KEY: 'key' }, 'PROOFGATE_URL is not set'],
])('where %s, a manual report is printed and waits for a flush', async (_, more, problem) => {
  const { code, stdout } = await cli(MANUAL, more);
  expect([code, repo.issues.size]).toEqual([1, 0]);
  for (const part of ['## Description', problem, '/acme/app/issues/new?']) expect(stdout).toContain(part);
  expect((await cli(['report', '--flush'], more)).code).toBe(1);
  expect([(await cli(['report', '--flush'])).code, repo.issues.size]).toEqual([0, 1]);
});

test('a report from a clone with no origin waits until --repo says where it goes', async () => {
  cwd = makeClone({}, '');
  expect((await cli(MANUAL)).stdout).toContain('pass --repo');
  await cli(['report', '--flush', '--repo', 'acme/app']);
  expect(repo.issues.size).toBe(1);
});

test('a state folder that cannot be written does not stop a delivery', async () => {
  await cli(MANUAL, { PROOFGATE_STATE_DIR: `${cwd}/notes.txt/state` });
  expect(repo.issues.size).toBe(1);
});

test.each([
  [[], 'Say what to report'],
  [['rant', '--title', 'x'], 'The type must be one of'],
  [['--transcript', 'absent.jsonl'], 'there is no such file'],
  [['--transcript', 'notes.txt'], 'no record of a known transcript format'],
  [['--title', 'x', '--repo', 'acme'], '--repo takes owner/repo'],
  [['--flush', '--title', 'x'], 'cannot be used with'],
])('report %j is bad usage', async (args, message) => {
  expect(await cli(['report', ...args])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a folder is one history: copies count once, what cannot be read is counted, and a rerun files nothing', async () => {
  const once = (session) => transcript(session, locked, 1);
  const first = once('a');
  writeFiles(cwd, {
    'history/a.jsonl': first,
    'history/copy.jsonl': first,
    'history/older/b.jsonl': once('b'),
    'history/older/c.jsonl': `${once('c')}{"type":`,
    'history/notes.txt': 'no transcript',
  });
  const { stdout, stderr } = await cli(['report', '--transcript', 'history', '--dry-run']);
  expect(stdout).toMatch(/^Sessions .*\n +3 {2}2026-03-04 {2}seed\.sh fails/);
  expect(stderr).toMatch(/5\/5[\s\S]*Read 3 sessions\. Skipped 1 file[\s\S]*c\.jsonl, not valid JSON: line 3/);
  await cli(['report', '--transcript', 'history']);
  expect((await cli(['report', '--transcript', 'history'])).stdout).toContain('Already reported');
  expect(repo.issues.get(1).body).toContain('**Seen 3 times** · first seen 2026-03-04');
});

test('a recurring failure finds the issue that one of its forms was filed under', async () => {
  const failing = (banner) => () => did.fail('./up.sh', `Exit code 1\n${banner}\nerror: the schema is stale`);
  writeFiles(cwd, { 'run.jsonl': transcript('one', failing('Booting')) });
  for (const banner of ['Booting', 'Starting', 'Loading']) {
    writeFiles(cwd, { [`history/${banner}.jsonl`]: transcript(banner, failing(banner), 1) });
  }
  for (const path of ['run.jsonl', 'history']) await cli(['report', '--transcript', path]);
  expect([repo.issues.size, repo.issues.get(1).body]).toEqual([1, expect.stringContaining('Seen 3 times')]);
});
