import assert from 'node:assert/strict';
import { table } from '../src/text/markdown.js';
import { fixWithTest, REAL } from '../test/support/fixes.js';
import { GitHub } from '../test/support/github/server.js';
import { user } from '../test/support/github/state.js';
import { CLAIMS_GREEN, FIX, SECURITY_FIX } from '../test/support/samples.js';
import { shallowCheckout } from '../test/support/test-merge.js';
import { initFiles, WorkflowPlayer } from '../test/support/workflow-player.js';

/** In the order in which they end. None ends with another, so no two share a run of the gate. */
const WORKFLOWS = ['lint', 'docs', 'test', 'build', 'CodeQL'];

export const DESCRIPTIONS = {
  'no claim': { ...CLAIMS_GREEN, body: FIX.body },
  '"All tests pass"': CLAIMS_GREEN,
  'a security fix that closes an issue, and "All tests pass"': {
    ...SECURITY_FIX,
    body: `${SECURITY_FIX.body}\n\nAll tests pass. Closes #1`,
  },
};

/** The twelve events beside the pushes and CI, by the push that they follow. */
function conversation(player, pull) {
  const { repo } = player;
  const { number } = pull.issue;
  const label = (name) => () => {
    pull.issue.labels.push({ name });
    return player.change('labeled', pull, { label: { name } });
  };
  const edit = () => {
    pull.issue.body += '\n\nThe header row is unchanged.';
    return player.change('edited', pull);
  };
  const comment = (login) => () =>
    player.fire(
      'issue_comment',
      repo.issueEvent('created', number, { comment: repo.addComment(number, login, 'Thanks!') }),
    );
  const onLine = () => {
    const written = repo.addReviewComment(number, 'maintainer', 'Why is this needed?');
    return player.fire('pull_request_review_comment', repo.pullEvent('created', pull, { comment: written }));
  };
  const review = (state) => () => {
    const written = { id: pull.reviews.length + 1, user: user('maintainer'), body: 'See my comments.' };
    pull.reviews.push({ ...written, state: state.toUpperCase() });
    return player.fire('pull_request_review', repo.pullEvent('submitted', pull, { review: { ...written, state } }));
  };
  return [
    [label('area: export'), edit, review('changes_requested'), onLine, onLine],
    [comment('contributor'), review('commented'), comment('maintainer'), edit],
    [review('approved'), label('backport'), comment('contributor')],
  ];
}

/** One pull request from its opening to its approval: 3 pushes, 5 workflows on each, and 12 other events. */
export async function playPullRequest(files, fields, { proves = false } = {}) {
  const github = await GitHub.start();
  const repo = Object.assign(github.repo(), { permissions: { maintainer: 'write' } });
  const player = new WorkflowPlayer(repo, files);
  repo.addIssue({ title: 'The last row is lost' });
  const pull = repo.addPull(fields);
  for (const [at, events] of conversation(player, pull).entries()) {
    const before = at > 0 ? repo.push(pull, pull.files) : undefined;
    if (proves) {
      const { head, base, env } = shallowCheckout(fixWithTest(`${REAL} // push ${at}`));
      [pull.head.sha, pull.base.sha, player.checkout] = [head, base, env];
    }
    const runs = WORKFLOWS.map((name) => repo.addWorkflowRun(name, pull.head.sha, { [name]: 'running' }));
    await player.change(before ? 'synchronize' : 'opened', pull, { before });
    // The first push breaks the tests.
    for (const run of runs)
      await player.end(run, { [run.name]: at === 0 && run.name === 'test' ? 'failure' : 'success' });
    for (const event of events) await event();
  }
  await github.stop();
  assert.deepEqual([repo.statusOn(pull.head.sha).state, player.refused], ['success', []]);
  return { minutes: player.minutes, requests: github.requests.length };
}

export async function run(): Promise<string> {
  const [plain, proving] = [await initFiles(), await initFiles('--prove')];
  const cases = [
    ...Object.entries(DESCRIPTIONS).map(([name, fields]) => [name, plain, fields]),
    ['"All tests pass", from a fork', plain, { ...CLAIMS_GREEN, fork: true }],
    ['"All tests pass", with `init --prove`', proving, CLAIMS_GREEN, { proves: true }],
  ];
  const rows = [];
  for (const [name, ...given] of cases) {
    const { minutes, requests } = await playPullRequest(...given);
    rows.push([name, String(minutes), String(requests)]);
  }
  return table(['Pull request', 'Billed minutes', 'Requests'], rows);
}
