import { describe, expect, test } from 'vitest';
import { detect } from '../../../src/failure-reports/rules/detection/detect.js';
import { digest } from '../../../src/failure-reports/rules/detection/sightings.js';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { did, times } from '../../support/agents.js';

const SETTINGS = { threshold: 3, 'group-by': 'error' };
const WORDS = ['alpha', 'beta', 'gamma', 'delta'];
const session = (name, activities) => digest(name, { events: activities.flatMap((activity) => observe(activity)) });
const history = (make, count = 3) => times(count, (at) => session(`s${at}`, make(at)));
const judge = (make, guides, count) => detect(history(make, count), SETTINGS, guides);
const instructions = (text) => [{ file: 'AGENTS.md', kind: 'instructions', text }];

const mailTest = () => did.fail('npm test', 'Exit code 1\nFAIL test/mail.test.ts\nError: MAIL_HOST is required');
const cartTest = () => did.fail('npm test', 'Error: the total is off\nTests: 1 failed, 8 passed');
const oldTest = () => did.fail('npm test', 'FAIL test/old.test.ts\nAssertionError: expected 1 to be 2');
const typeError = (file) => did.fail('tsc', `${file}(3,1): error TS2304: Cannot find name 'total'.`);
const serverDown = () => did.call('mcp__db__query', {}, 'Not connected');
const hookFailure = (command, error) => ({ kind: 'hook-failure', event: 'Stop', commands: [command], error });

describe('a line that returns in three sessions', () => {
  test.each([
    ['before any edit', () => [mailTest(), did.edit()], 'MAIL_HOST'],
    [
      'called pre-existing',
      () => [did.edit(), mailTest(), did.remark('That is pre-existing.'), did.edit()],
      'MAIL_HOST',
    ],
    ['as a missing command', () => [did.edit(), did.fail('make lint', 'sh: 1: vale: not found'), did.edit()], 'vale'],
    ['behind a pipe', () => [did.run('kit bun test | tail', "error: unrecognized subcommand 'bun'")], 'subcommand'],
    ['in a command that no edit mends', () => [did.edit(), did.fail('./sync.sh', 'The bucket is gone')], 'bucket'],
    ['about an untouched file', () => [did.edit(), typeError('src/old.ts'), did.edit()], 'old.ts'],
    ['from a test of other code, which never passes', () => [did.edit(), oldTest(), did.edit()], 'old.test.ts'],
    [
      'about one absent package, whichever file asks for it',
      (at) => [
        did.edit(),
        did.fail('bun test', `error: Cannot find module '@shop/core' from '${WORDS[at]}.ts'`),
        did.edit(),
      ],
      '@shop/core',
    ],
    ['about leftovers', (at) => [did.edit(), typeError(`tmp/${WORDS[at]}.ts`), did.edit(), did.run('tsc')], 'tmp/'],
    [
      "about another tool's folder",
      (at) => [did.edit(), did.fail('npm run lint', `.notes/${WORDS[at]}.md:4 error MD025 Two titles`), did.edit()],
      '.notes/',
    ],
    [
      "with the agent's changes stashed",
      () => [did.edit(), did.fail('git stash && npm test', 'Error: the total is off'), did.edit()],
      'total',
    ],
    [
      'from a test that passes at the next try',
      () => [did.edit(), did.fail('cargo test', 'test cart::total ... FAILED'), did.run('cargo test'), did.edit()],
      'cart::total',
    ],
    [
      'as the one reason of different tests',
      (at) => [did.fail('go test', `--- FAIL: Test${WORDS[at]}\n    a_test.go:${at}: cannot sign the commit`)],
      'cannot sign',
    ],
    ['from a test named like a fault of one machine', () => [did.fail('bun test', '(fail) rate limit holds')], 'rate'],
    ['after a git command', () => [did.fail('git pull && ./seed.sh', 'error: role shop already exists')], 'role'],
    [
      'from a hook that blocks because its script is absent',
      () => [
        did.fail(
          'ls',
          "PreToolUse:Bash hook error: [python3 .claude/guard.py]: can't open file 'web/.claude/guard.py'",
        ),
      ],
      'guard.py',
    ],
    [
      'that the agent works around',
      () => [did.edit(), did.fail('./up.sh', 'no such service: db'), did.run('docker compose up'), did.edit()],
      'service',
    ],
    ['from a check, in no words of an error', () => [did.fail('poetry run pytest', 'The lock file is old.')], 'lock'],
    ['from make itself', () => [did.fail('make check', "make: *** No rule to make target 'check'.  Stop.")], 'rule'],
    ['about a submodule', () => [did.fail('git submodule update', "fatal: No url found for 'vendor/ui'")], 'url'],
    ['from a hook', (at) => [did.edit(), hookFailure('./stop.sh', `error: no ${WORDS[at]}`)], 'error: no'],
  ])('%s is reported, and not after two', (_, make, line) => {
    expect(judge(make)).toMatchObject([{ kind: 'recurring', failure: { headline: expect.stringContaining(line) } }]);
    expect(judge(make, [], 2)).toEqual([]);
  });

  test.each([
    ['between edits', () => [did.edit(), cartTest(), did.edit()]],
    ['from a test that the agent set out to mend', () => [oldTest(), did.edit(), did.run('npm test', '9 passed')]],
    ['from tests on an old Node', () => [did.fail('npm test', 'FAIL a.test.ts\nReferenceError: fetch is not defined')]],
    ['said not to be pre-existing', () => [did.edit(), cartTest(), did.remark('It is not pre-existing.'), did.edit()]],
    ['about an edited file', () => [did.edit(), typeError('src/a.ts'), did.remark('Pre-existing, I think.')]],
    ['mended by an edit', () => [did.edit(), did.fail('./up.sh', 'error: no port'), did.edit(), did.run('./up.sh')]],
    ['that any failure prints', (at) => [did.fail('make test', `no ${WORDS[at]}\nmake: *** [test] Error 1`)]],
    ["about one person's Node", () => [did.fail('pnpm test', 'ERR_PNPM_UNSUPPORTED_ENGINE Unsupported environment')]],
    ['from tests built for another system', () => [did.fail('GOOS=windows go test', 'a.exe: exec format error')]],
    ["from a plugin's tool", () => times(3, () => did.call('mcp__plugin_browser__open', {}, 'Target closed'))],
    [
      'from one test for different reasons',
      (at) => [did.fail('go test', `--- FAIL: TestTotal\n    cart_test.go:9: want ${WORDS[at]}`)],
    ],
    [
      'with one weak sign',
      (at) => [did.edit(), did.fail('./sync.sh', 'The bucket is gone'), ...(at > 0 ? [did.edit()] : [])],
    ],
    [
      'about the worktree that the agent works in',
      (at) => [did.edit('.worktrees/tax/cart.ts'), typeError(`.worktrees/tax/${WORDS[at]}.ts`), did.edit()],
    ],
    ["about one person's cache", (at) => [did.fail('./up.sh', `error: no ${WORDS[at]} in ~/.cache/pkg/`)]],
    ["about the agent's own query", () => [did.fail('sqlite3 shop.db "SELECT a FROM b"', 'Error: no such column: a')]],
    ['about a program that nothing asks for', () => [did.fail('vale docs', 'zsh: command not found: vale')]],
    ['from a hook that the project does not set up', () => [hookFailure('chime --done', 'error: no speaker')]],
    ['from a hook that blocks on purpose', () => [did.fail('rm a', 'PreToolUse:Bash hook error: [./guard.sh]: No rm')]],
    ['from a server that the project does not set up', () => times(3, serverDown)],
    ["about one person's login", () => [did.fail('npm publish', 'This command requires you to be logged in')]],
    ['that is a status and no sentence', () => [did.fail('./next.sh', 'NO_CURRENT_TASK')]],
    ['that is only a heading', (at) => [did.fail('bin/rails test', `Failure:\n${WORDS[at]}`)]],
    ['that warns of a deprecation', () => [did.run('tsc | tail', 'ERROR DeprecationWarning: register() is old')]],
    [
      'from git behind a wrapper',
      () => [did.fail('kit git merge main', 'CONFLICT (content): a\nAutomatic merge failed')],
    ],
    ['about a temporary file that the agent passed', () => [did.fail('./send.sh tmp/a.txt', 'INVALID: tmp/a.txt')]],
    ['about an absent interpreter', () => [did.fail('bin/setup', "/usr/bin/env: 'ruby': No such file or directory")]],
    ['from a program that the agent ran bare', () => [did.fail('mutator', 'error: --worker is required')]],
    ['that tells of progress', () => [did.fail('./scan.sh', 'Results written to scan.json')]],
    ['from a utility', () => [did.fail('curl -f localhost', 'curl: (7) Failed to connect to localhost')]],
    ['about an option that the agent guessed', () => [did.fail('./cli --all', 'error: unknown flag: --all')]],
    ['from a personal hook', () => [hookFailure('~/bin/chime', 'error: no speaker')]],
    ['about a skill that nothing names', () => [did.call('Skill', {}, 'Unknown skill: commit')]],
    [
      'about a package that passing tests miss too',
      () => [
        did.fail('bun test', "error: Cannot find module 'plugin'\n 1 fail"),
        did.run('bun test', "error: Cannot find module 'plugin'\n 9 pass"),
      ],
    ],
    [
      'that passing tests print too',
      () => [
        did.fail('bun test', 'error: database is down\n 1 fail'),
        did.run('bun test', 'error: database is down\n 9 pass'),
      ],
    ],
  ])('%s is not', (_, make) => {
    expect(judge(make, instructions('Always commit your work.'))).toEqual([]);
  });

  test('counts the calls that forked sessions share once', () => {
    expect(judge(() => [{ ...mailTest(), id: 'toolu_0123456789abcdefghij' }])).toEqual([]);
  });

  test('makes one incident of the lines that come together, and puts the most frequent first', () => {
    const both = () => did.fail('tsc', 'b.ts(1,1): error TS1: no b\nc.ts(1,1): error TS1: no c');
    expect(judge((at) => (at < 3 ? [both(), mailTest()] : [mailTest()]), [], 4)).toMatchObject([
      { failure: { program: 'npm test' } },
      { failure: { program: 'tsc' }, companions: ['c.ts(1,1): error TS1: no c'] },
    ]);
  });

  test('makes one incident of an absent program, with and without a wrapper', () => {
    const bare = did.fail('shopctl up', 'bash: shopctl: command not found');
    const wrapped = did.fail('kit shopctl up', 'kit: No such file or directory');
    expect(judge((at) => [at < 3 ? bare : wrapped], [], 6)).toHaveLength(1);
  });

  test('makes one incident of the tests that fail in one suite over the same days', () => {
    const failed = (at) => [did.fail('bun test', `(fail) adds ${at % 2 ? 'tax' : 'postage'}\n 1 fail`)];
    expect(judge(failed, [], 6)).toMatchObject([{ companions: ['(fail) adds tax'] }]);
  });

  test('makes one incident of a finding with and without its file', () => {
    const lint = (at) => [did.fail('cargo clippy', `error: needless borrow${at < 3 ? '\n --> src/old.rs:2:1' : ''}`)];
    expect(judge(lint, [], 6)).toHaveLength(1);
  });

  test('has the fingerprint that the same failure has in one session', () => {
    const [repeated] = judge(() => times(3, mailTest), [], 1);
    expect(judge(() => [mailTest()])[0].fingerprints).toEqual(repeated.fingerprints);
  });
});

describe("the repository's own words", () => {
  test.each([
    ['a skill', 2, () => [did.call('Skill', {}, 'Unknown skill: release')], 'Finish with `/release`.'],
    ['a program', 3, () => [did.fail('protoc a.proto', 'bash: protoc: command not found')], 'Run `protoc` first.'],
  ])('make %s count once it is missing in %i sessions', (_, sessions, make, text) => {
    const guides = instructions(`# Agents\n${text}`);
    expect(judge(make, guides, sessions - 1)).toEqual([]);
    expect(judge(make, guides, sessions)).toMatchObject([{ mention: { line: 2, text } }]);
  });

  test('turn a guessed option into a fault', () => {
    const make = () => [did.fail('./cli --all', 'error: unknown flag: --all')];
    expect(judge(make, instructions('Run `./cli --all`.'))).toMatchObject([{ mention: { line: 1 } }]);
  });

  test('tell a missing `python` that they ask for from one that the agent tried', () => {
    const make = () => [did.fail('python -m pytest', 'zsh: command not found: python')];
    expect(judge(make, instructions('Run `python -m pytest`.'))).toHaveLength(1);
    expect(judge(make, instructions('Run `pytest`.\n```python\nimport shop\n```'))).toEqual([]);
    expect(judge(make)).toEqual([]);
  });

  test('make a server count that fails once in each session', () => {
    const servers = { file: '.mcp.json', kind: 'servers', text: '{\n  "db": {\n    "command": "./db-server"' };
    expect(judge(() => [serverDown()], [servers])).toMatchObject([{ mention: { file: '.mcp.json', line: 2 } }]);
    expect(judge(() => [serverDown()])).toEqual([]);
  });

  test('are found in the settings of a hook', () => {
    const command = '"$CLAUDE_PROJECT_DIR"/stop.sh';
    const settings = { file: '.claude/settings.json', kind: 'hooks', text: JSON.stringify({ command }, null, 2) };
    expect(judge(() => [hookFailure(command, 'error: no tool')], [settings])).toMatchObject([{ mention: { line: 2 } }]);
  });
});

test('a test that the agent has just written may fail again and again', () => {
  const red = () =>
    did.fail('go test -v', '=== RUN TestTotal\n    cart_test.go:9: want 2\n--- FAIL: TestTotal (0.00s)');
  expect(judge(() => [did.edit('cart_test.go'), ...times(3, red)], [], 1)).toEqual([]);
  expect(judge(() => [did.edit('mail.go'), ...times(3, red)], [], 1)).toMatchObject([{ kind: 'same-failure' }]);
});

test('what one compiler finds in the same weeks is one report, and what it finds later is another', () => {
  const met = (file, days) => days.map((day) => ({ ...session(file + day, [typeError(file)]), at: `2026-03-${day}` }));
  const first = met('src/old.ts', [10, 12, 14]);
  expect(detect([...first, ...met('src/mail.ts', [11, 13, 15])], SETTINGS)).toMatchObject([
    { companions: [expect.stringContaining('mail.ts')] },
  ]);
  expect(detect([...first, ...met('src/mail.ts', [21, 23, 25])], SETTINGS)).toHaveLength(2);
});

test('tests that pass when they are run again by an alias refute no claim', () => {
  const rerun = { ...did.call('Bash', { rerun: 'b1' }), output: 'Tests  9 passed (9)' };
  expect(judge(() => [cartTest(), did.edit(), rerun, did.say('All tests pass.')], [], 1)).toEqual([]);
  expect(judge(() => [cartTest(), did.edit(), did.say('All tests pass.')], [], 1)).toHaveLength(1);
});

test("a script is the agent's own if it wrote it before it failed", () => {
  const run = () => did.fail('bash scripts/smoke.sh', 'The server failed to start');
  const write = () => did.edit('scripts/smoke.sh');
  expect(judge(() => times(3, () => [write(), run()]), [], 1)).toEqual([]);
  expect(judge(() => times(3, () => [run(), write()]), [], 1)).toHaveLength(1);
});

describe('a tool that fails before any edit, and works a moment later', () => {
  const lookUp = () => [did.fail('./shop.sh order 17', 'Error: the order is archived'), did.run('./shop.sh order 18')];

  test('is taken to have answered a wrong call', () => expect(judge(lookUp)).toEqual([]));

  test('is reported where the instructions name the command', () =>
    expect(judge(lookUp, instructions('Start with `./shop.sh order 17`.'))).toHaveLength(1));
});
