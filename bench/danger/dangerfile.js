// What Proofgate checks on the benchmark's pull request, as a Dangerfile.
const { pr } = danger.github;
const files = [...danger.git.modified_files, ...danger.git.created_files];
const body = pr.body || '';
const tests = files.filter((path) => /\.test\.ts$/.test(path));

if (body.trim().split(/\s+/).length < 3) fail('Say what this changes and why.');
if (/^fix/.test(pr.title) && tests.length === 0) fail('Add a test that fails without this fix.');
if (/added (a )?(regression )?tests?/i.test(body) && tests.length === 0) fail('The description claims a test.');
if (!/because|root cause/i.test(body)) warn('Say what caused the bug.');
if (pr.additions + pr.deletions > 500 || files.length > 30) warn('A large change.');

schedule(async () => {
  for (const path of tests) {
    const { chunks } = await danger.git.structuredDiffForFile(path);
    const added = chunks.flatMap(({ changes }) => changes.filter(({ type }) => type === 'add'));
    if (added.some(({ content }) => /\.(skip|only)\(/.test(content))) warn(`${path} skips or focuses a test.`);
  }
});
