import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DEFAULTS } from '../../src/config/schema.js';
import { readHistory } from '../../src/failure-reports/history.js';
import { judgeSessions } from '../../src/failure-reports/judge-sessions.js';
import { did, historyOf, makeClone, times } from '../support/agents.js';
import { ROOT, tempFolder, writeFiles } from '../support/processes.js';

const TYPE_ERROR = "src/cart.ts(3,1): error TS2304: Cannot find name 'total'.";
const failing = (command = 'npx tsc --noEmit', error = TYPE_ERROR) => times(3, () => [[did.fail(command, error)]]);
const passing = (count, command = 'npx tsc --noEmit', output = '') => times(count, () => [[did.run(command, output)]]);
const reportsOf = async (sessions, root) =>
  (await judgeSessions(sessions, { ...DEFAULTS, root })).map(({ report }) => report);
const judge = async (days, root) => (await reportsOf(historyOf(days), root))[0];

test('a failure whose command has passed in all six sessions since has stopped', async () => {
  const { sessions } = await readHistory(join(ROOT, 'test/fixtures/reports/failure-that-stopped'));
  expect(await reportsOf(sessions)).toMatchObject([
    {
      status: 'stopped',
      lastSeen: '2026-03-03',
      body: expect.stringContaining(
        '**Stopped.** Last seen on 2026-03-03. In all of the 6 sessions since, `tsc` passed.',
      ),
    },
  ]);
});

describe('three later passes end a failure only if they ran what had failed', () => {
  test.each([
    ['npm test', 'npm test 2>&1 | tail -20', 'stopped'],
    ['npm test 2>&1 | tail', 'npm run lint && timeout 60 npm test', 'stopped'],
    ['npm test -- test/mail.test.ts', 'npm test', 'stopped'],
    ['pytest -x tests/test_mail.py -k sends', 'pytest -q', 'stopped'],
    ['go test ./mail -run TestSend', 'go test -v ./...', 'stopped'],
    ['cd /srv/a && make deploy', 'cd /srv/b && make deploy', 'stopped'],
    ['./seed.sh', './seed.sh > seed.log', 'stopped'],
    ['npm test', 'npm run test', 'stopped'],
    ['pytest tests/test_mail.py', 'python3 -m pytest', 'stopped'],
    ['npx tsc', 'npx tsc 2>&1 | head -20', 'stopped'],
    ['npm test', 'npm test 2>&1 | head -20', 'active'],
    ['npm test', 'npm test 2>&1 | tail -1', 'active'],
    ['./seed.sh', './seed.sh 2>&1 | head', 'active'],
    ['./seed.sh', 'test -f seeded || ./seed.sh', 'active'],
    ['go test ./...', 'go test', 'active'],
    ['go build ./...', 'go build', 'active'],
    ['npm test', 'npm test -- test/cart.test.ts', 'active'],
    ['cargo test --all-features', 'cargo test', 'active'],
    ['cd web && npm test', 'cd api && npm test', 'active'],
    ['kit bun test', 'kit list', 'active'],
    ['kit bun test', 'kit', 'active'],
    ['npm test', 'MAIL_HOST=x npm test', 'active'],
    ['npm test', 'npm test | grep cart', 'active'],
    ['npm test', 'npm test || true', 'active'],
    ['npm test', 'npm test > out.log 2>&1; wc -l out.log', 'active'],
    ['npm test', 'npm test &', 'active'],
    ['npm test', 'echo "a && npm test"', 'active'],
  ])('%s, and then %s: %s', async (failed, passed, status) => {
    const report = await judge([...failing(failed, 'Error: MAIL_HOST is required'), ...passing(3, passed)]);
    expect(report.status).toBe(status);
  });

  test("a runner's summary shows a pass through any filter", async () => {
    const days = [...failing('npm test'), ...passing(3, 'npm test | grep Tests', 'Tests: 9 passed')];
    expect((await judge(days)).status).toBe('stopped');
  });
});

const mendedEachTime = () => [[did.fail('./seed.sh', 'error: no table'), did.run('make db'), did.run('./seed.sh')]];
const brokenHook = { kind: 'hook-failure', event: 'Stop', commands: ['./hooks/stop'], error: 'error: no config' };

test.each([
  ['with no later session', () => failing(), 'active', 'Last seen on 2026-03-03. No later session is known.'],
  ['after two passes', () => [...failing(), ...passing(2)], 'active', 'In all of the 2 sessions since, `tsc` passed.'],
  ['after passes that came before it', () => [...passing(6), ...failing()], 'active', 'Last seen on 2026-03-09.'],
  ['where nobody ran it since', () => [...failing(), ...passing(12, 'make')], 'active', '`tsc` was not seen to pass'],
  ['that came back', () => [...failing(), ...passing(6), failing()[0]], 'active', 'Last seen on 2026-03-10.'],
  [
    'that has paused as long before',
    () => [...failing(), ...passing(4), failing()[0], ...passing(5)],
    'active',
    'It has come back before, after 4 such sessions.',
  ],
  [
    'that has stayed away far longer',
    () => [...failing(), ...passing(2), failing()[0], ...passing(5)],
    'stopped',
    'In all of the 5 sessions since',
  ],
  [
    'after an edit of its file and one pass',
    () => [...failing(), [did.edit('src/cart.ts'), did.run('npx tsc --noEmit')]],
    'stopped',
    'In the one session since, `tsc` passed. Changed since: `src/cart.ts`.',
  ],
  [
    'after an edit of its file alone',
    () => [...failing(), [did.edit('src/cart.ts'), did.say('Ok')]],
    'active',
    'Changed',
  ],
  [
    'after one pass and ten quiet sessions',
    () => [...failing(), ...passing(1), ...passing(9, 'make')],
    'stopped',
    '1 of',
  ],
  [
    'of a hook, after three turns without it',
    () => [...times(3, () => [[brokenHook]]), ...times(3, () => [[did.say('Ok')]])],
    'stopped',
    'did not fail',
  ],
  ['of a hook, after empty sessions', () => [...times(3, () => [[brokenHook]]), [], [], []], 'active', 'No later'],
])('the status of a failure %s', async (_, days, status, reason) => {
  expect(await judge(days())).toMatchObject({ status, statusReason: expect.stringContaining(reason) });
});

test('a failure that each session meets and then gets past has not stopped', async () => {
  const root = tempFolder({ 'AGENTS.md': 'Run `./seed.sh` first.' });
  expect((await judge(times(6, mendedEachTime), root)).status).toBe('active');
});

test('one pass that was copied into three sessions is one', async () => {
  const history = historyOf([...failing(), ...passing(3)]);
  for (const { passes } of history) for (const pass of passes) pass.call = 'one call';
  expect(await reportsOf(history)).toMatchObject([{ status: 'active' }]);
});

test('sessions that an earlier release remembered count as failures, and never as passes', async () => {
  const asReleased = historyOf(failing()).map(({ passes, edited, sightings, ...session }) => ({
    ...session,
    sightings: sightings.map(({ lastAt, calls, workaround, ...sighting }) => sighting),
  }));
  const later = historyOf([[], [], [], ...passing(3)]).slice(3);
  expect(await reportsOf([...asReleased, ...later])).toMatchObject([{ status: 'stopped', lastSeen: '2026-03-03' }]);
  const unknown = later.map(({ passes, edited, ...session }) => session);
  expect(await reportsOf([...asReleased, ...unknown])).toMatchObject([{ status: 'active', sessions: 3 }]);
});

describe("the checkout's history", () => {
  function commit(root, day, files) {
    writeFiles(root, files);
    const date = `2026-${day}T12:00:00Z`;
    const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@b.c', ...args], { cwd: root, env });
    git('add', '.');
    git('commit', '-qm', 'Change');
  }

  test('tells whether the named file has changed, and a shallow clone tells nothing', async () => {
    const root = makeClone();
    commit(root, '02-01', { 'web/src/cart.ts': 'a', 'b.ts': 'a' });
    commit(root, '03-05', { 'b.ts': 'b' });
    const days = [...failing(), ...passing(1)];
    expect(await judge(days, root)).toMatchObject({
      status: 'active',
      statusReason: expect.stringContaining('Not changed since: `src/cart.ts`.'),
    });
    const shallow = tempFolder();
    execFileSync('git', ['clone', '-q', '--depth=1', `file://${root}`, shallow]);
    expect((await judge(days, shallow)).statusReason).not.toMatch(/changed/i);
    commit(root, '03-06', { 'web/src/cart.ts': 'b' });
    expect((await judge(days, root)).status).toBe('stopped');
  });

  test('a command that was taken out of the instructions, and that nobody runs any more, has stopped', async () => {
    const root = makeClone();
    const days = [...failing('kit bun test', "error: unrecognized subcommand 'bun'"), ...passing(10, 'bun test')];
    commit(root, '02-01', { 'AGENTS.md': 'Run `kit bun test`.\n' });
    commit(root, '03-04', { 'AGENTS.md': 'Run `kit bun test`.\nMind the kitchen.\n' });
    expect((await judge(days, root)).status).toBe('active');
    commit(root, '03-05', { 'AGENTS.md': 'Run `bun test`.\n' });
    expect(await judge(days, root)).toMatchObject({
      status: 'stopped',
      statusReason: expect.stringContaining('Changed since: `AGENTS.md`.'),
    });
  });
});
