import { runAction } from '../test/support/action.js';
import { startApp } from '../test/support/app.js';
import { checkout } from '../test/support/checkout.js';
import { EMPTY, fix, nodeTests, REAL } from '../test/support/fixes.js';
import { GitHub } from '../test/support/github/server.js';
import { runCli, tempFolder, waitFor } from '../test/support/processes.js';
import { FIX, SOURCE_FILES, STRONG_ISSUE, TEST_FILE, WEAK_ISSUE } from '../test/support/samples.js';

// Runs the built App, Action and CLI against the stand-in for GitHub, and prints what they posted there.

const github = await GitHub.start();
const repo = github.repo();
repo.files.main = { 'src/export.ts': '', 'src/import.ts': '', 'scripts/seed-db': '' };

function heading(text: string): void {
  console.log(`\n${'━'.repeat(100)}\n${text}\n${'━'.repeat(100)}`);
}

/** Without the hidden markers, as a reader would see it. */
function show(markdown: string): void {
  console.log(`\n${markdown.replace(/^<!-- proofgate:.*\n?/gm, '').trim()}`);
}

function showReplies(number: number): void {
  for (const { user, body } of repo.commentsOn(number)) if (user.type === 'Bot') show(body);
  console.log(`\nLabels: ${repo.labelsOn(number).join(', ')}`);
}

const WITH_BRANCH = {
  'src/add.js': 'exports.add = (a, b) => {\n  if (b === undefined) return a;\n  return a + b;\n};\n',
};

async function proveFix(caption: string, body: string, code = {}): Promise<void> {
  heading(caption);
  const { cwd } = fix({ ...code, 'test/add.test.js': nodeTests({ 'adds two numbers': body }) });
  const { stdout } = await runCli(['prove'], { cwd });
  console.log(
    `The fix turns \`a - b\` into \`a + b\`. Its test is \`${body}\`.\n\n$ proofgate prove\n${stdout.trimEnd()}`,
  );
}

await proveFix('A fix is proven by its test', REAL);
await proveFix('A branch that no test pins is named as a gap', REAL, WITH_BRANCH);
await proveFix('The same fix, with a test that asserts nothing, is caught', EMPTY);

console.log('\nStarting the App on a new database…');
const app = await startApp(github, { dataDir: tempFolder() });

async function openIssue(caption: string, fields: object): Promise<void> {
  const { number, title } = repo.addIssue(fields);
  heading(`${caption}: #${number} ${title}`);
  await app.send('issues', repo.issueEvent('opened', number));
  await app.idle();
  showReplies(number);
}

async function openPullRequest(caption: string, fields: object): Promise<void> {
  const pull = repo.addPull({ ...FIX, ...fields });
  heading(`${caption}: #${pull.issue.number} ${pull.issue.title}`);
  const { code } = await runAction(github, 'pull_request', repo.pullEvent('opened', pull));
  const { name, conclusion, output } = repo.checkRuns.at(-1);
  console.log(`Check run "${name}": ${conclusion}. The step exited with ${code}.`);
  show(output.summary);
}

async function showFiled(file: () => Promise<unknown>): Promise<void> {
  const number = repo.issues.size + 1;
  await file();
  const { title, body } = await waitFor(() => repo.issues.get(number), 'the report to be filed');
  await app.idle();
  show(`Filed #${number}: ${title}\n\n${body}`);
}

async function reportByComment(): Promise<void> {
  const text =
    '/report-issue bug Import skips the header\n1. Import `a.csv`\n2. Open the sheet\nExpected a header row, got none.';
  const comment = repo.addComment(2, 'commenter', text);
  heading('A person comments /report-issue');
  await showFiled(() => app.send('issue_comment', repo.issueEvent('created', 2, { comment })));
  show(
    `Reply: ${repo
      .commentsOn(2)
      .at(-1)
      .body.replace(/<!--.*-->/, '')}`,
  );
}

async function reportFromAgent(): Promise<void> {
  const { cwd, git } = checkout();
  git('remote', 'add', 'origin', `${repo.webUrl}.git`);
  const env = { PROOFGATE_URL: app.url, PROOFGATE_KEY: await app.key(), PROOFGATE_STATE_DIR: tempFolder() };
  const hook = (event: object): Promise<unknown> =>
    runCli(['hook'], { cwd, env, input: JSON.stringify({ session_id: 'demo', cwd, ...event }) });
  const failure = {
    hook_event_name: 'PostToolUseFailure',
    tool_name: 'Bash',
    tool_input: { command: './scripts/seed-db --url postgres://app:not-a-real-password@localhost/app' },
    error: 'Exit code 1\nseed-db: relation "sheets" does not exist',
  };
  heading('A coding agent hits the same failure three times, and its session ends');
  for (const id of ['a', 'b', 'c']) await hook({ ...failure, tool_use_id: id });
  await showFiled(() => hook({ hook_event_name: 'SessionEnd', reason: 'other' }));
}

try {
  await openIssue('The App scores a weak issue', WEAK_ISSUE);
  await openIssue('The App scores a strong issue', STRONG_ISSUE);
  await openPullRequest('The Action rejects a claim that the diff refutes', {
    body: `${FIX.body} Added a regression test.`,
    files: SOURCE_FILES,
  });
  await openPullRequest('The Action approves the same fix with its test', { files: [...SOURCE_FILES, TEST_FILE] });
  await reportByComment();
  await reportFromAgent();
} finally {
  await app.stop();
  await github.stop();
}
