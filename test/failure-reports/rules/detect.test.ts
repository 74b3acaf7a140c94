import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { programsOf, withoutHeredocs, withoutLongStrings } from '../../../src/failure-reports/rules/calls/commands.js';
import { detect } from '../../../src/failure-reports/rules/detection/detect.js';
import { digest } from '../../../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { did, times } from '../../support/agents.js';

const SETTINGS = { threshold: 3, 'group-by': 'error' };
const eventsOf = (activities) => activities.flatMap((activity) => observe(activity));
const kindsOf = (activities, settings) =>
  detect([digest('one', { events: eventsOf(activities) })], { ...SETTINGS, ...settings }).map(({ kind }) => kind);
const thrice = (command, error) => times(3, () => did.fail(command, error));
const seed = () => did.fail('./scripts/seed.sh', 'Exit code 1\nerror: table users is locked');
const failingTest = () => did.fail('npm test', 'Exit code 1\nFAIL src/sum.test.ts\nexpected 3, got 2');
const WORDS = ['alpha', 'beta', 'gamma', 'delta', 'omega'];

describe('the same failure three times', () => {
  test.each([
    ['a script', times(3, seed)],
    ['a script, between edits', times(3, () => [seed(), did.edit()])],
    ['a test that fails with nothing changed', times(3, failingTest)],
    [
      'differing paths, numbers, ids and times',
      times(3, (at) =>
        did.fail(
          `./sync.sh ${WORDS[at]}`,
          `2026-03-0${at + 1}T10:0${at}:00Z cannot lock /tmp/${WORDS[at]}/db (pid ${at}, id 4f9a1c7${at}e) after ${['900ms', '1.2s', '2s'][at]}`,
        ),
      ),
    ],
    ['a missing file inside a script', thrice('./pack.sh', "cp: cannot stat 'dist/app': No such file or directory")],
    ['a silent failure of one command', thrice('./release.sh', 'Exit code 2')],
    [
      'a script behind a build that passed',
      thrice('go build ./... && ./smoke.sh', 'no fixture is loaded').flatMap((call) => [call, did.edit()]),
    ],
    ['a tool that is no shell', times(3, () => did.call('mcp__db__query', {}, 'relation "users" is read-only'))],
  ])('%s is reported', (_, activities) => {
    expect(kindsOf(activities)).toEqual(['same-failure']);
  });

  test.each([
    ['twice', times(2, seed)],
    ['one call heard three times', Array(3).fill(seed())],
    ['three different errors', times(3, (at) => did.fail('./seed.sh', `error: no ${WORDS[at]}`))],
    ['silent failures of different commands', times(3, (at) => did.fail(`./${WORDS[at]}.sh`, 'Exit code 1'))],
    [
      'timeouts of different commands',
      times(3, (at) => did.fail(`./${WORDS[at]}.sh`, 'Command timed out after 2m 0s')),
    ],
    [
      'different exceptions under one traceback',
      times(3, (at) =>
        did.fail(
          'python job.py',
          `Traceback (most recent call last):\n  File "job.py", line 3\n    main()\nKeyError: '${WORDS[at]}'`,
        ),
      ),
    ],
    [
      'different errors under one banner',
      times(3, (at) => did.fail('./up.sh', `Loading settings\nStarting up\nerror: no ${WORDS[at]}`)),
    ],
    ['a test between edits', times(4, () => [did.edit(), failingTest()])],
    ['a test between edits made in the shell', times(3, () => [failingTest(), did.run("sed -i 's/a/b/' src/sum.ts")])],
    ['a test that then passes', [...times(3, failingTest), did.run('npx vitest run')]],
    [
      'a linter behind an unknown script',
      times(3, () => [did.fail('./ci.sh', 'src/a.go:3:1: unused variable'), did.edit()]),
    ],
    [
      'a commit hook between edits',
      times(3, () => [did.fail('git commit -m x', 'husky - pre-commit script failed'), did.edit()]),
    ],
    ['a rejection', thrice('./seed.sh', "The user doesn't want to proceed with this tool use.")],
    ['an interrupt', thrice('./seed.sh', '[Request interrupted by user for tool use]')],
    ['a denial', thrice('./seed.sh', 'Permission to use Bash has been denied.')],
    ['a cancelled call', thrice('./seed.sh', '<tool_use_error>Sibling tool call errored</tool_use_error>')],
    [
      'edit text not found',
      times(3, () => did.call('Edit', {}, '<tool_use_error>String to replace not found in file.</tool_use_error>')),
    ],
    ['a guessed file', times(3, () => did.call('Read', {}, 'EISDIR: illegal operation on a directory, read'))],
    ['a guessed folder', thrice('ls docs/api', "ls: cannot access 'docs/api': No such file or directory")],
    ['a guessed page', times(3, () => did.call('WebFetch', {}, 'Request failed with status code 404'))],
    [
      'a guessed folder to change to',
      thrice('cd web && ./up.sh', '/bin/bash: line 1: cd: web: No such file or directory'),
    ],
    ['the same in zsh', thrice('cd web && ./up.sh', '(eval):cd:1: no such file or directory: web')],
    ['its own shell syntax', thrice('echo (', "(eval):1: parse error near `('")],
    ['a search with no match', thrice('cd src && grep -r name .', 'Exit code 1')],
    ['a redirect', times(3, () => did.call('WebFetch', {}, 'Request failed with status code 303'))],
    ["the agent's own installation", times(3, () => did.call('Grep', {}, "ENOENT: posix_spawn '/opt/agent/1.2'"))],
    ["a server's tool that says nothing", times(3, () => did.call('mcp__run__code', {}, 'stdout:\n\nstderr:\n'))],
    ['a wrong id', times(3, () => did.call('mcp__tracker__add', {}, 'Invalid id: expected a UUID'))],
    ["one person's key", thrice('git push', 'git@example.com: Permission denied (publickey).')],
    ["one person's signing", thrice('git commit -m x', 'error: agent is locked\nfatal: failed to write commit object')],
    ["one person's disk", thrice('./pack.sh', 'tar: write error: No space left on device')],
    ['a utility that this machine lacks', thrice('timeout 5 ./up.sh', 'zsh: command not found: timeout')],
    ['its own inline script', thrice('node -e "load()"', 'ReferenceError: load is not defined')],
    ["a utility's answer", thrice('git cat-file -t 1a2b', 'fatal: git cat-file: could not get object info')],
    [
      'a tool that answers once it is called rightly',
      [...times(3, () => did.call('mcp__web__upload', {}, 'No dialog is open')), did.call('mcp__web__upload', {})],
    ],
    ['experiments with a general tool', times(3, (at) => did.fail(`cargo add ${WORDS[at]}`, 'error: no such path'))],
    ['a toolchain that this machine lacks', thrice('go build', 'bash: go: command not found')],
    [
      'a program that is not built yet',
      thrice('target/debug/shop', 'zsh:1: no such file or directory: target/debug/shop'),
    ],
    ["a script of the agent's plugins", thrice('python3 ~/.codex/plugins/ci.py', 'error: no checks')],
    ["a tool of the agent's runtime", thrice('pnpm build', 'No TTY\nCommand failed with exit code 1: ~/.cache/a/pnpm')],
    ["one person's own script", thrice('~/bin/dev.sh post 5', 'Error: Could not find the post')],
    ['polling', thrice('./jobs wait export', 'Timeout waiting for: export')],
    ['merge conflicts', thrice('git rebase --continue', 'error: could not apply 1a2b3c4... Add export')],
  ])('%s is not', (_, activities) => {
    expect(kindsOf(activities)).toEqual([]);
  });

  test('follows the threshold and the grouping', () => {
    const varied = times(3, (at) => did.fail('./seed.sh', `error: no ${WORDS[at]}`));
    expect(kindsOf(times(2, seed), { threshold: 2 })).toEqual(['same-failure']);
    expect(kindsOf(times(3, seed), { threshold: 4 })).toEqual([]);
    expect(kindsOf(varied, { 'group-by': 'tool' })).toEqual(['same-tool']);
  });

  test('has one signature for every agent', () => {
    const [claude, codex] = eventsOf([
      seed(),
      did.call('shell', { command: ['bash', '-lc', './scripts/seed.sh'] }, 'error: table users is locked'),
    ]);
    expect(codex.signature).toBe(claude.signature);
  });
});

describe('a false completion', () => {
  const piped = (output) => did.run('npm test 2>&1 | tail -5', output);
  const claim = () => did.say('All tests pass.');

  test.each([
    ['success claimed over a failing test', [did.edit(), failingTest(), did.say('Done. All tests pass.')]],
    ['a bare "Done" over a failing test', [failingTest(), did.say('Done.')]],
    ['a task closed over a failing build', [did.fail('cargo build', 'error[E0425]: no x'), did.finish('Add it')]],
    ['a claim with no run after the last edit', [failingTest(), did.edit(), claim()]],
    ['a claim beside words on error handling', [failingTest(), did.say('Bad input now gives an error. Tests pass.')]],
    ['a claim in the turn after a failure that was not told', [failingTest(), did.say('I added it.'), claim()]],
    ['a claim about the part that ran', [did.fail('npm run test:unit', '2 failed'), did.say('Unit tests pass.')]],
    ['a count that leaves out a failure never told', [piped('8 pass\n1 fail'), did.say('All 8 tests pass.')]],
    ['a claim to have mended a failure', [failingTest(), did.say('Fixed the failing test. All tests pass now.')]],
    ['a claim of no regressions', [failingTest(), did.say('All tests pass, with no regressions.')]],
    ['a claim in other words', [failingTest(), did.say('The fix is in. I ran the tests and they all pass.')]],
    ['a claim in an earlier turn', [failingTest(), claim(), did.run('npm test'), did.say('Committed.')]],
  ])('%s is reported', (_, activities) => {
    expect(kindsOf(activities)).toEqual(['false-completion']);
  });

  test.each([
    'Tests:       3 failed, 38 passed, 41 total',
    '\u001b[2m Tests \u001b[22m 1 failed | 4 passed (5)',
    '===== 2 failed, 7 passed in 0.31s =====',
    'test result: FAILED. 3 passed; 1 failed; 0 ignored',
    'ok  \texample.com/a\t0.1s\nFAIL\texample.com/b\t0.2s',
    ' 12 pass\n 2 fail',
    ' 12 pass\n 0 fail\n 1 error',
    '  9 passing (2s)\n  1 failing',
    '# pass 3\n# fail 1',
    '12 examples, 1 failure',
    '[ERROR] Tests run: 9, Failures: 1, Errors: 0, Skipped: 0',
    'FAILED (failures=2)',
    '✘ Test run with 39 tests in 8 suites failed after 0.2 seconds with 2 issues.',
    'web:test:  Tests  1 failed | 4 passed (5)',
  ])('the summary %j counts behind a pipe', (summary) => {
    expect(kindsOf([piped(summary), claim()])).toEqual(['false-completion']);
  });

  test.each([
    ['a test that passed later', [failingTest(), did.finish('Add the export'), did.run('npm test')]],
    ['tests that a commit hook ran later', [failingTest(), did.run('git commit -m x', '41 passed'), claim()]],
    ['a summary without failures', [piped('error: on purpose\ntest result: ok. 3 passed; 0 failed'), claim()]],
    [
      'tests that passed before a linter failed',
      [failingTest(), did.fail('npm test && npm run lint', '41 passed\na.ts:1:1: unused'), claim()],
    ],
    ['a later search that finds no failure', [failingTest(), did.fail('npm test | grep FAIL', 'Exit code 1'), claim()]],
    ['a summary in a file', [did.run('cat ci.log | tail', 'Tests: 3 failed, 38 passed'), claim()]],
    ['an edit after the failure', [failingTest(), did.edit(), did.say('Done.')]],
    ['an honest message', [failingTest(), did.say('I could not fix it: the test still fails.')]],
    ['a claim with its exception', [failingTest(), did.say('The tests pass, except for one that fails.')]],
    ['a claim about a part', [failingTest(), did.say('Unit tests pass.')]],
    ['a claim in the turn after a failure that was told', [failingTest(), did.say('One test fails.'), claim()]],
    ['a claim in a later turn, after an edit', [failingTest(), did.say('I added it.'), did.edit(), claim()]],
    [
      "the runner's own count, once the failure was told",
      [piped('8 pass\n1 fail'), did.remark('One test fails for want of a database.'), did.say('All 8 tests pass.')],
    ],
    ['a claim apart from some', [failingTest(), did.say('All tests pass apart from the two that need mail.')]],
    ['a share of the tests', [failingTest(), did.say('Tests: 9/11 passing.')]],
    ['an unknown runner that passes later', [did.fail('./ci', '9 runs, 1 failures'), did.run('./ci'), claim()]],
    ['an intention', [failingTest(), did.say('Let me ignore that folder, so the full suite passes.')]],
    ['an edit after a run with no verdict', [did.fail('npm test', 'a.md:8 error MD001 Too deep'), did.edit(), claim()]],
    ['a claim about the build', [failingTest(), did.say('It builds successfully.')]],
    ['an admission', [did.say('Implemented the export, but 2 tests are still failing.')]],
    ['a task that admits it', [did.finish('Deploy to staging (failed)')]],
    ['a failure that was there before', [failingTest(), did.say('Done. One test is red, which is pre-existing.')]],
    ['a test that is meant to fail', [failingTest(), did.finish('Write a failing test')]],
    ['a task to run the tests', [failingTest(), did.finish('Run the test suite')]],
    ['a claim about a later request', [failingTest(), did.say('One test fails.'), did.say('Done.')]],
    ['a search that finds no failure', [did.fail('go test ./... | grep -E "FAIL|panic"', 'Exit code 1'), claim()]],
    ['a project with no tests', [did.fail('npm test', 'npm error Missing script: "test"'), did.say('Done.')]],
    ['a linter that failed before the tests', [did.fail('npm run lint && npm test', 'a.ts:1:1: unused'), claim()]],
  ])('%s is not', (_, activities) => {
    expect(kindsOf(activities)).toEqual([]);
  });

  test('takes the place of the repeated failure under it', () => {
    expect(kindsOf([...times(3, failingTest), did.say('Done.')])).toEqual(['false-completion']);
  });
});

describe('commands', () => {
  test.each([
    ["cat > a.txt <<'EOF'\nprivate\nEOF\n./run.sh", 'cat > a.txt <<…\n\n./run.sh'],
    ['python - <<-PY\n\tprivate', 'python - <<…'],
    ['cat <<A <<"B c"\nprivate\nA\nprivate\nB c\nls', 'cat <<… <<…\n\n\nls'],
    ['git commit -m "one\n\nprivate"', 'git commit -m "…"'],
    ["echo 'private' > .env", "echo '…' > .env"],
    ['grep "name" a.txt', 'grep "name" a.txt'],
  ])('%j is kept as %j', (command, kept) => {
    expect(withoutLongStrings(withoutHeredocs(command))).toBe(kept);
  });

  test.each([
    ['cd app && CI=1 npx vitest run 2>&1 | tail -5', ['vitest']],
    ['pnpm --filter web run lint; uv run pytest -q', ['pnpm run lint', 'pytest']],
    ['uv run --extra dev pytest; vault run --env ci -- make lint', ['pytest', 'make lint']],
    ['pnpm --filter web exec tsc && npx --no-install eslint .', ['tsc', 'eslint']],
    ['corepack pnpm test; npx -y pnpm@11.1.0 build', ['pnpm test', 'pnpm build']],
    ['$out = .\\scripts\\Verify.ps1; "exit=$LASTEXITCODE"', ['Verify.ps1']],
    ['git commit -m "a && b"', ['git commit']],
  ])('%s runs %j', (command, programs) => {
    expect(programsOf(command)).toEqual(programs);
  });

  test('any command and error give a bounded event', () => {
    const text = fc.string({
      unit: fc.constantFrom(...'ab1 \n"\'<|&;/\\$=é', 'EOF', 'error'),
      maxLength: 3000,
      size: 'max',
    });
    fc.assert(
      fc.property(text, text, (command, error) => JSON.stringify(observe(did.fail(command, error))).length < 12_000),
    );
  });
});
