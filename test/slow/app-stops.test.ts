import { expect, it } from 'vitest';
import { claudeRecords, did, jsonLines, makeClone } from '../support/agents.js';
import { freshRepo, useApp } from '../support/app-fixture.js';
import { runCli, tempFolder } from '../support/processes.js';

const shared = useApp();
const fails = () => did.fail('./seed.sh', 'error: no table');
const passes = () => did.run('./seed.sh');

/** Reports on a history of one session a day, through the App. */
async function report(repo, days) {
  const transcripts = days.map((act, day) => {
    const records = claudeRecords([act()], `session-${day}`);
    const timestamp = new Date(Date.UTC(2026, 2, day + 1)).toISOString();
    return [`${day}.jsonl`, jsonLines(records.map((record) => ({ ...record, timestamp })))];
  });
  const { code, stderr } = await runCli(
    ['report', '--transcript', tempFolder(Object.fromEntries(transcripts)), '--repo', repo.fullName],
    {
      cwd: makeClone({ 'AGENTS.md': 'Run `./seed.sh` first.' }),
      env: {
        PROOFGATE_URL: shared.app.url,
        PROOFGATE_KEY: await shared.app.key(repo.fullName),
        PROOFGATE_STATE_DIR: tempFolder(),
      },
    },
  );
  expect(code, stderr).toBe(0);
  await shared.app.idle();
}

const FAILING = [fails, fails, fails];
const STOPPED = [...FAILING, passes, passes, passes];

it('tells the issue of a failure once that it has stopped, and leaves it open', async () => {
  const repo = freshRepo(shared.github);
  await report(repo, FAILING);
  await report(repo, STOPPED);
  await report(repo, [...STOPPED, passes]);
  expect([...repo.issues.values()]).toMatchObject([{ state: 'open', body: expect.stringContaining('3 times') }]);
  expect(repo.commentsOn(1).map(({ body }) => body)).toEqual([expect.stringContaining('This failure has stopped')]);
});

it('files nothing for a failure that stopped before it was reported', async () => {
  const repo = freshRepo(shared.github);
  await report(repo, STOPPED);
  expect(repo.issues.size).toBe(0);
});
