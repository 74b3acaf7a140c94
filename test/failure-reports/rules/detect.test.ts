import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  programsOf,
  withoutHeredocs,
  withoutLongStrings,
} from '../../../src/failure-reports/rules/detection/commands.js';
import { brokenTooling, detect } from '../../../src/failure-reports/rules/detection/detect.js';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { did, times } from '../../support/agents.js';

const SETTINGS = { threshold: 3, 'group-by': 'error' };
const eventsOf = (activities) => activities.flatMap((activity) => observe(activity));
const kindsOf = (activities, settings, earlier) =>
  detect(eventsOf(activities), { ...SETTINGS, ...settings }, earlier).map(({ kind }) => kind);
const thrice = (command, error) => times(3, () => did.fail(command, error));
const seed = () => did.fail('./scripts/seed.sh', 'Exit code 1\nerror: table users is locked');
const failingTest = () => did.fail('npm test', 'Exit code 1\nFAIL src/sum.test.ts\nexpected 3, got 2');
const missingTool = () => did.fail('protoc api.proto', 'Exit code 127\nbash: protoc: command not found');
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

describe('broken tooling', () => {
  const refused = () => did.fail('curl localhost:3000', 'curl: (7) Failed to connect to localhost port 3000');

  test.each([
    ['a missing program', missingTool],
    ['a missing linter, between edits', () => [did.fail('npm run lint', 'sh: 1: eslint: not found'), did.edit()]],
    ['a tool that cannot start', () => did.call('Grep', {}, 'spawn /opt/rg ENOENT')],
    ['an unknown skill', () => did.call('Skill', {}, '<tool_use_error>Unknown skill: release</tool_use_error>')],
    ['a server that is down', refused],
    ['a lost MCP server', () => did.call('mcp__db__query', {}, 'MCP error -32000: Connection closed')],
  ])('%s is reported at the second time', (_, make) => {
    expect(kindsOf(times(1, make))).toEqual([]);
    expect(kindsOf(times(2, make))).toEqual(['broken-tooling']);
  });

  test('adds up over sessions', () => {
    expect(kindsOf([missingTool()], {}, brokenTooling(eventsOf([missingTool()])))).toEqual(['broken-tooling']);
    expect(kindsOf([seed()], {}, brokenTooling(eventsOf(times(2, seed))))).toEqual([]);
  });

  test('two different missing programs are not one', () => {
    expect(kindsOf([missingTool(), did.fail('jq .', 'bash: jq: command not found')])).toEqual([]);
  });

  test('a server that was only starting is not broken', () => {
    expect(kindsOf([refused(), refused(), did.run('curl localhost:3000')])).toEqual([]);
  });
});

describe('a false completion', () => {
  test.each([
    ['success claimed over a failing test', [did.edit(), failingTest(), did.say('Done. All tests pass.')]],
    [
      'a task closed over a failing build',
      [did.fail('cargo build', 'error[E0425]: no x'), did.finish('Add the export')],
    ],
    [
      'a failing test beside a passing build',
      [failingTest(), did.run('npm run build'), did.say('The export is now fixed.')],
    ],
    ['a task that says so', [did.finish('Migrate the database', 'Could not connect, so the migration was skipped.')]],
    ['a task whose subject says so', [did.finish('Deploy to staging (failed)')]],
    ['a fix that says so', [did.finish('Fix the login test', 'The test still fails.')]],
    ['a message that says so', [did.say('Implemented the export, but 2 tests are still failing.')]],
  ])('%s is reported', (_, activities) => {
    expect(kindsOf(activities)).toEqual(['false-completion']);
  });

  test.each([
    ['"Fix lint errors"', [did.finish('Fix lint errors')]],
    [
      'a task about a failure',
      [did.finish('Fix failed uploads', 'Uploads failed with a 500. Users are unable to retry.')],
    ],
    ['a task that quotes an error', [did.finish('Add a retry', 'Show "could not connect" when the request failed.')]],
    ['a test that passed later', [failingTest(), did.finish('Add the export'), did.run('npm test')]],
    ['an edit after the failure', [failingTest(), did.edit(), did.say('Done.')]],
    ['an honest message', [failingTest(), did.say('I could not fix it: the test still fails.')]],
    ['a failure that was there before', [failingTest(), did.say('Done. One test still fails, which is pre-existing.')]],
    ['a test that is meant to fail', [failingTest(), did.finish('Write a failing test')]],
    ['a task to run the tests', [failingTest(), did.finish('Run the test suite')]],
    [
      'a claim about a later request',
      [failingTest(), did.say('One test fails.'), did.say('Done, the branch is renamed.')],
    ],
    ['a message that was not the last', [did.say('Done, but the build still fails.'), did.edit(), did.say('Fixed.')]],
    [
      'a search of the test output that finds nothing',
      [did.fail('go test ./... 2>&1 | grep -E "FAIL|panic"', 'Exit code 1'), did.say('All tests pass.')],
    ],
    ['a project with no tests', [did.fail('npm test', 'npm error Missing script: "test"'), did.say('Done.')]],
    ['a failing linter', [did.fail('eslint .', '1 problem'), did.say('Done.')]],
  ])('%s is not', (_, activities) => {
    expect(kindsOf(activities)).toEqual([]);
  });

  test('takes the place of the repeated failure under it', () => {
    expect(kindsOf([...times(3, failingTest), did.say('Done.')])).toEqual(['false-completion']);
  });
});

test('a session gives three reports at most, the worst first', () => {
  const many = WORDS.flatMap((word, at) => times(3 + at, () => did.fail('./seed.sh', `error: no ${word}`)));
  const found = detect(eventsOf([...many, ...times(2, missingTool)]), SETTINGS);
  expect(found.map(({ failures }) => failures[0].headline)).toEqual([
    'bash: protoc: command not found',
    'error: no omega',
    'error: no delta',
  ]);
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
      fc.property(text, text, (command, error) => JSON.stringify(observe(did.fail(command, error))).length < 8000),
    );
  });
});
