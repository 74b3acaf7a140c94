import { expect, it } from 'vitest';
import { claudeRecords, did, jsonLines, makeClone, times } from '../support/agents.js';
import { TOKENS } from '../support/github/server.js';
import { runCli, tempFolder } from '../support/processes.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();

it('files only the reports that were picked from a dry run', async () => {
  const failures = () => ['vale', 'protoc'].map((name) => did.fail(`make ${name}`, `sh: 1: ${name}: not found`));
  const files = times(3, (at) => [[`${at}.jsonl`, jsonLines(claudeRecords(failures(), `session-${at}`))]]);
  const folder = tempFolder(Object.fromEntries(files));
  const env = {
    GITHUB_API_URL: world.github.url,
    GITHUB_TOKEN: TOKENS.user('maintainer'),
    PROOFGATE_STATE_DIR: tempFolder(),
  };
  const report = (...args) => runCli(['report', '--transcript', folder, ...args], { cwd: makeClone(), env });

  const [, id] = /^ +3 .*protoc.* (\w{7})$/m.exec((await report('--dry-run')).stdout);
  expect(await report('--only', id, 'nonsense')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"nonsense"'),
  });
  await report('--only', id);
  expect([...world.repo.issues.values()].map(({ title }) => title)).toEqual([expect.stringContaining('protoc')]);
});
