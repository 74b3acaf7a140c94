import { expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { TOKENS } from '../support/github/server.js';
import { runCli } from '../support/processes.js';
import { FIX, SOURCE_FILES } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const run = (pull, options) => runAction(world.github, 'pull_request', world.repo.pullEvent('opened', pull), options);

it('`pr --markdown` prints the summary that the Action posts', async () => {
  const pull = world.repo.addPull({ ...FIX, body: `${FIX.body} Added a regression test.`, files: SOURCE_FILES });
  const env = { GITHUB_API_URL: world.github.url, GITHUB_TOKEN: TOKENS.action };
  const { code, stdout } = await runCli(['pr', `${world.repo.fullName}#${pull.issue.number}`, '--markdown'], { env });
  await run(pull);
  expect([code, stdout]).toEqual([1, `${world.repo.checkRuns.at(-1).output.summary}\n`]);
});

it("annotates the head's lines for a scan of the test merge, in sixteen requests at most", async () => {
  const file = { filename: 'src/db.ts', status: 'modified', additions: 1, deletions: 0 };
  const pull = world.repo.addPull({
    title: 'Bind the name',
    files: [{ ...file, patch: '@@ -1,3 +1,4 @@\n a\n b\n c\n+d' }],
  });
  const merge = 'e'.repeat(40);
  world.repo.comparisons[`${pull.head.sha}...${merge}`] = [{ ...file, patch: '@@ -1,1 +1,3 @@\n+base\n+base\n a' }];
  const errors = '<error line="4" severity="error"/><error line="6" severity="error"/>';
  const files = { 'lint.xml': `<checkstyle><file name="src/db.ts">${errors}</file></checkstyle>` };
  await run(pull, { inputs: { reports: 'lint.xml' }, files, env: { GITHUB_SHA: merge } });
  expect(world.repo.checkRuns.at(-1).output.summary).toMatch(
    /`src\/db.ts:4` \| CRITICAL[\s\S]*`src\/db.ts:2` \| WARNING/,
  );
  expect(world.github.requests.length).toBeLessThanOrEqual(16);
});
