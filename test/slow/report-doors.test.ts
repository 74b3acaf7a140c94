import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runAction } from '../support/action.js';
import { claudeHooks, claudeRecords, did, makeClone, textBelow, times } from '../support/agents.js';
import { freshRepo, useApp } from '../support/app-fixture.js';
import { TOKENS } from '../support/github/server.js';
import { runCli, tempFolder, waitFor } from '../support/processes.js';

const COMMAND =
  '/report-issue bug Import skips the header\r\n1. Import a file of 3 rows\r\n2. Count the rows\r\nExpected 3 rows, got 2.';
const ERROR = 'Exit code 1\nerror: table users is locked for zq7@example.com (password=zq7secret)';
const shared = useApp();

function commented(body) {
  const repo = freshRepo(shared.github);
  repo.addIssue({ title: 'A discussion' });
  const comment = repo.addComment(1, 'contributor', body);
  return { repo, payload: repo.issueEvent('created', 1, { comment }) };
}

/** One issue besides the discussion, labelled at once and too sound for a comment, and one reply besides the command. */
function expectFiledOnce(repo) {
  expect([repo.issues.size, repo.commentsOn(1).length, repo.commentsOn(2).length]).toEqual([2, 2, 0]);
  expect(repo.labelsOn(2)).toEqual(expect.arrayContaining(['bug', expect.stringMatching(/^quality:(?!needs-info)/)]));
}

describe('from hooks to the App', () => {
  async function developer() {
    const repo = freshRepo(shared.github, { 'scripts/seed.sh': '' });
    const cwd = makeClone({}, `https://github.com/${repo.fullName}.git`);
    const env = {
      PROOFGATE_URL: shared.app.url,
      PROOFGATE_KEY: await shared.app.key(repo.fullName),
      PROOFGATE_STATE_DIR: tempFolder(),
    };
    const cli = (args, input) => runCli(args, { cwd, env, input });
    const session = async (id) => {
      const agent = claudeHooks(id, cwd);
      await Promise.all(times(3, () => cli(['hook'], agent.failure('./scripts/seed.sh', ERROR))));
      await cli(['hook'], agent.end());
    };
    return { repo, env, cli, session };
  }

  test('three failures make one issue, and a second session updates it', async () => {
    const { repo, env, session } = await developer();
    await session('one');
    const { body } = await waitFor(() => repo.issues.get(1), 'the issue');
    expect(body).toMatch(
      /table users is locked[\s\S]*## Acceptance criteria[\s\S]*## Research[\s\S]*scripts\/seed\.sh/,
    );
    await session('two');
    await waitFor(() => repo.issues.get(1).body.includes('Seen 2 times'), 'the recurrence');
    expect(repo.issues.size).toBe(1);
    expect(body + shared.app.logs + textBelow(env.PROOFGATE_STATE_DIR)).not.toContain('zq7');
  });

  test('with the App down the report waits, and is counted once however often it is flushed', async () => {
    const { repo, env, cli, session } = await developer();
    shared.github.fail(/^POST \/outside$/, { drop: true });
    Object.assign(env, {
      PROOFGATE_URL: shared.github.origin,
      GITHUB_API_URL: shared.github.url,
      GITHUB_TOKEN: TOKENS.user('developer'),
    });
    await session('one');
    await waitFor(() => textBelow(env.PROOFGATE_STATE_DIR).includes('Could not reach the App'), 'the failed delivery');
    expect(repo.issues.size).toBe(0);

    // As if the App's answer had been lost, the same queue is sent twice.
    const copy = tempFolder();
    cpSync(join(env.PROOFGATE_STATE_DIR, 'queue'), join(copy, 'queue'), { recursive: true });
    for (const state of [env.PROOFGATE_STATE_DIR, copy]) {
      Object.assign(env, { PROOFGATE_URL: shared.app.url, PROOFGATE_STATE_DIR: state });
      expect(await cli(['report', '--flush'])).toMatchObject({
        code: 0,
        stdout: expect.stringContaining('Sent to the App'),
      });
      await shared.app.idle();
    }
    expect([...repo.issues.values()]).toMatchObject([{ body: expect.stringContaining('Seen 1 time') }]);
  });

  test('a wrong key, and one for another repository or scope, leave the report in the queue', async () => {
    const { repo, env, cli } = await developer();
    for (const key of ['wrong', await shared.app.key('acme/other'), await shared.app.key(repo.fullName, 'read')]) {
      env.PROOFGATE_KEY = key;
      expect(await cli(['report', '--title', 'Export crashes'])).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/The App answered 40[13]/),
      });
    }
    expect(JSON.parse((await cli(['report', '--list-unfiled', '--json'])).stdout)).toHaveLength(1);
    expect(repo.issues.size).toBe(0);
  });
});

describe('/report-issue in the App', () => {
  test('a webhook that comes twice, and a 502 after the write, still end in one issue and one reply', async () => {
    const { repo, payload } = commented(COMMAND);
    shared.github.fail(new RegExp(`^POST /repos/${repo.fullName}/issues$`), { status: 502, afterWrite: true });
    await Promise.all(times(2, () => shared.app.send('issue_comment', payload)));
    await shared.app.idle();
    await shared.app.send('issue_comment', payload);
    await shared.app.idle();
    expectFiledOnce(repo);
  });

  test.each([`> ${COMMAND}`, `\`\`\`\n${COMMAND}\n\`\`\``, `<!--\n${COMMAND}\n-->`])(
    '%j does nothing',
    async (body) => {
      const { repo, payload } = commented(body);
      await shared.app.send('issue_comment', payload);
      await shared.app.idle();
      expect([repo.issues.size, repo.comments.length, repo.reactions]).toEqual([1, 1, []]);
    },
  );
});

describe('in the Action', () => {
  test('two runs at once for one comment make one issue and one reply', async () => {
    const { repo, payload } = commented(COMMAND);
    expect(await Promise.all(times(2, () => runAction(shared.github, 'issue_comment', payload)))).toMatchObject([
      { code: 0 },
      { code: 0 },
    ]);
    expectFiledOnce(repo);
  });

  test("claude-code-action's output is filed, and a re-run is no recurrence", async () => {
    const repo = freshRepo(shared.github);
    const files = { 'run.json': JSON.stringify(claudeRecords(times(3, () => did.fail('./seed.sh', ERROR))), null, 2) };
    for (const _attempt of [1, 2]) {
      const { code, stdout } = await runAction(
        shared.github,
        'workflow_dispatch',
        { repository: repo.toJSON() },
        { inputs: { transcript: 'run.json' }, files },
      );
      expect([code, stdout.includes('zq7')]).toEqual([0, false]);
    }
    expect([...repo.issues.values()]).toMatchObject([{ body: expect.stringContaining('Seen 1 time') }]);
  });
});
