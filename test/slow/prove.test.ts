import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { BUGGY, EMPTY, FIXED, fix, fixWithTest, nodeTests, REAL } from '../support/fixes.js';
import { runCli, tempFolder, writeFiles } from '../support/processes.js';
import { prove } from '../support/prove.js';

const TEST = 'test/add.test.js';
const BROKEN = 'assert.fail("no database")';
const TAP = ['--command', 'node --test --test-reporter=tap {tests}'];

describe('the outcome', () => {
  it('shows progress on stderr, and the deciding test on stdout', async () => {
    const { code, stdout, stderr } = await runCli(['prove'], { cwd: fixWithTest().cwd });
    expect(code).toBe(0);
    expect(stdout).toMatch(/^PROVEN {2}`adds` fails without the change.*\n\n.*\n {2}failed {3}passed {3}adds/);
    expect(stderr).toContain('Without the change: node:test on `test/add.test.js`');
  });

  it('is no-tests where no test changed', async () => {
    expect(await prove(fix())).toMatchObject({ code: 1, outcome: 'no-tests', tests: [] });
  });

  it('is fails where an added test fails with the change', async () => {
    expect(await prove(fixWithTest('assert.equal(add(1, 2), 4)'))).toMatchObject({ code: 1, outcome: 'fails' });
  });

  it.each([
    [REAL, 'proven'],
    [EMPTY, 'passes-without-change'],
  ])('goes by tests and not by exit codes, where an old test of the file always fails: %s', async (body, outcome) => {
    const repo = fix({ [TEST]: nodeTests({ old: BROKEN, adds: body }) }, { [TEST]: nodeTests({ old: BROKEN }) });
    expect(await prove(repo)).toMatchObject({ outcome, rewritten: [] });
  });

  it('is inconclusive where a plug-in is missing, so that both runs exit with 1', async () => {
    const repo = fix({ [TEST]: `require('absent-plugin');\n${nodeTests({ adds: REAL })}` });
    expect(await prove(repo)).toMatchObject({
      outcome: 'inconclusive',
      reason: expect.stringContaining('absent-plugin'),
    });
  });

  it.each([
    ['the runner is not installed', { 'package.json': '{"scripts":{"test":"mocha"}}' }, /mocha is not installed/],
    ['no runner is known', {}, /prove\.command/],
  ])('is inconclusive where %s', async (_, before, reason) => {
    const repo = fix({ [TEST]: "it('adds', () => {});" }, before);
    const PATH = process.env.PATH.split(':')
      .filter((folder) => !folder.includes('node_modules/.bin'))
      .join(':');
    expect(await prove(repo, [], { PATH })).toMatchObject({
      outcome: 'inconclusive',
      reason: expect.stringMatching(reason),
    });
  });

  it.each([
    ['passes with no test in the file', nodeTests({})],
    ['skips the test', nodeTests({ adds: 't.skip()' })],
  ])('is inconclusive where the runner %s', async (_, text) => {
    expect((await prove(fix({ [TEST]: text }))).outcome).toBe('inconclusive');
  });

  it.each([
    ['every other run', 'runs % 2 === 1'],
    ['in the second run only', 'runs !== 2'],
    ['in the first run only', 'runs !== 1'],
  ])('takes a test that fails %s for a flake', async (_, passes) => {
    const counter = JSON.stringify(join(tempFolder(), 'runs'));
    const count = `require('fs').appendFileSync(${counter}, '.'); const runs = require('fs').statSync(${counter}).size`;
    const proof = await prove(fixWithTest(`${count}; assert.ok(${passes})`));
    expect(proof).toMatchObject({ outcome: 'inconclusive', reason: expect.stringContaining('flaky') });
  });

  it.each([
    ['a new module', { 'src/sum.js': FIXED, [TEST]: nodeTests({ adds: EMPTY }, '../src/sum.js') }],
    [
      'a new export',
      { 'src/add.js': `${FIXED}exports.sum = () => 0;`, [TEST]: nodeTests({ sums: "require('../src/add.js').sum()" }) },
    ],
  ])('takes nothing from a test that only needs %s', async (_, after) => {
    expect(await prove(fix(after))).toMatchObject({
      outcome: 'inconclusive',
      tests: [{ base: 'not-run', head: 'passed' }],
    });
  });

  it('is fails where the change stops a test file from loading', async () => {
    const repo = fix({ 'src/add.js': 'throw new Error("broken");', [TEST]: nodeTests({ adds: EMPTY }) });
    expect(await prove(repo)).toMatchObject({ outcome: 'fails', reason: expect.stringContaining('broken') });
  });

  it('is fails where a new test leaves an assertion that fails after its end', async () => {
    const proof = await prove(fixWithTest(`${REAL}; assert.rejects(new Promise((done) => setTimeout(done, 20)))`));
    expect(proof).toMatchObject({ outcome: 'fails', reason: expect.stringContaining('after the test ended') });
  });

  it("is proven where the old code throws in a suite's hook", async () => {
    const suite =
      "test.describe('sums', () => {\n  test.before(() => require('../src/open.js')());\n  test.it('opens', () => assert.ok(add));\n});\n";
    const repo = fix(
      { [TEST]: nodeTests({}) + suite, 'src/open.js': 'module.exports = () => {};' },
      { 'src/open.js': 'module.exports = (a) => a.b;' },
    );
    expect(await prove(repo)).toMatchObject({
      outcome: 'proven',
      tests: [{ failure: expect.stringContaining('TypeError') }],
    });
  });

  it('proves nothing while another new test file ends its process', async () => {
    const repo = fix({
      [TEST]: nodeTests({ adds: REAL }),
      'test/exit.test.js': nodeTests({ exits: 'process.exit(1)' }),
    });
    expect(await prove(repo)).toMatchObject({ code: 1, reason: expect.stringContaining('test/exit.test.js') });
  });

  it('counts uncommitted and untracked work', async () => {
    const repo = checkout({ 'src/add.js': BUGGY });
    writeFiles(repo.cwd, { 'src/add.js': FIXED, [TEST]: nodeTests({ adds: REAL }) });
    expect((await prove(repo)).outcome).toBe('proven');
  });

  it('compares with the commit that the branch started from', async () => {
    const repo = fixWithTest();
    repo.git('switch', 'main');
    repo.commit('The same fix', { 'src/add.js': FIXED });
    repo.git('switch', 'work');
    expect((await prove(repo)).outcome).toBe('proven');
  });
});

describe('the two sides', () => {
  it('follows a workspace link, which points at the checkout', async () => {
    const repo = fix({ [TEST]: nodeTests({ adds: REAL }, 'calc/add.js') }, { '.gitignore': 'node_modules' });
    mkdirSync(join(repo.cwd, 'node_modules'));
    symlinkSync(join(repo.cwd, 'src'), join(repo.cwd, 'node_modules/calc'));
    expect((await prove(repo)).outcome).toBe('proven');
  });

  it('rebuilds ignored output that the tests load, and puts it back', async () => {
    const manifest = JSON.stringify({ scripts: { build: 'cp src/add.js dist/' } });
    const repo = fix(
      { [TEST]: nodeTests({ adds: REAL }, '../dist/add.js') },
      { '.gitignore': 'dist/', 'package.json': manifest },
    );
    writeFiles(repo.cwd, { 'dist/add.js': `${FIXED}// built earlier` });
    expect((await prove(repo)).outcome).toBe('proven');
  });

  it('is inconclusive where the tests load built output that no script builds', async () => {
    const repo = fix(
      { [TEST]: nodeTests({ adds: REAL }, '../dist/add.js') },
      { '.gitignore': 'dist/', 'package.json': '{}' },
    );
    writeFiles(repo.cwd, { 'dist/add.js': FIXED });
    expect(await prove(repo)).toMatchObject({ outcome: 'inconclusive', reason: expect.stringContaining('`dist`') });
  });

  it('keeps helpers, fixtures and manifests as the change has them', async () => {
    const uses =
      "require('./helper.js'); require('./fixtures/n.json'); assert.equal(require('../package.json').version, '2')";
    const after = { 'test/helper.js': '', 'test/fixtures/n.json': '1', 'package.json': '{"version":"2"}' };
    const repo = fix({ ...after, [TEST]: nodeTests({ adds: uses }) }, { 'package.json': '{"version":"1"}' });
    expect((await prove(repo)).outcome).toBe('passes-without-change');
  });

  it('runs the tests that use a changed file of cases, through a helper too', async () => {
    const before = {
      'test/cases.json': '[[1, 0, 1]]',
      'test/load.js': "module.exports = require('./cases.json');",
      [TEST]: nodeTests({ adds: "for (const [a, b, sum] of require('./load')) assert.equal(add(a, b), sum)" }),
      'test/other.test.js': nodeTests({ other: EMPTY }),
    };
    const proof = await prove(fix({ 'test/cases.json': '[[1, 0, 1], [1, 2, 3]]' }, before));
    expect(proof).toMatchObject({ outcome: 'proven', tests: [{ name: 'adds', file: TEST }] });
  });

  it('lets no run pass by a snapshot that an earlier one wrote', async () => {
    const body = `const fs = require('fs');
      if (!fs.existsSync('test/add.snap')) fs.writeFileSync('test/add.snap', String(add(1, 2)));
      assert.equal(fs.readFileSync('test/add.snap', 'utf8'), String(add(1, 2)))`;
    expect((await prove(fixWithTest(body))).outcome).toBe('passes-without-change');
  });
});

describe('the old tests on the new code', () => {
  const SUBTRACTS = 'assert.equal(add(1, 2), -1)';
  const zero = 'assert.equal(add(1, 0), 1)';

  it('lists a test that was bent to pass, and not one that was only reworded or was broken before', async () => {
    const before = nodeTests({ bent: SUBTRACTS, reworded: zero, repaired: BROKEN });
    const after = nodeTests({ bent: EMPTY, reworded: `${zero}; ${zero}`, repaired: zero });
    const proof = await prove(fix({ [TEST]: after }, { [TEST]: before }));
    expect(proof).toMatchObject({ rewritten: [{ name: 'bent', file: TEST }], stillPassing: 1 });
  });

  it('lists the tests of a deleted file', async () => {
    const repo = fix({}, { [TEST]: nodeTests({ gone: SUBTRACTS, zero }) });
    repo.git('rm', TEST);
    repo.commit('Drop the tests');
    expect(await prove(repo)).toMatchObject({ outcome: 'no-tests', rewritten: [{ name: 'gone', file: TEST }] });
  });

  it('does not list an untouched test that the change breaks', async () => {
    const repo = fix({ [TEST]: nodeTests({ old: SUBTRACTS, adds: REAL }) }, { [TEST]: nodeTests({ old: SUBTRACTS }) });
    expect(await prove(repo)).toMatchObject({ rewritten: [], reason: expect.stringContaining('`old` fails with') });
  });
});

describe("a repository's own command", () => {
  it('is read from what it prints', async () => {
    expect((await prove(fixWithTest(), TAP)).outcome).toBe('proven');
  });

  it('is read from its report, and leaves an older one as it was', async () => {
    const repo = fixWithTest(REAL, { '.gitignore': 'out.xml' });
    writeFiles(repo.cwd, { 'out.xml': 'from an earlier run' });
    const command = 'node --test --test-reporter=junit "{tests}" > out.xml';
    expect((await prove(repo, ['--command', command, '--reports', '*.xml'])).outcome).toBe('proven');
  });

  it('proves nothing by a test in a file that the change does not touch', async () => {
    const report = (result) =>
      `<testsuite><testcase name="adds" file="${TEST}"/><testcase name="old" file="test/old.test.js">${result}</testcase><testcase name="other" file="test/old.test.js"/></testsuite>`;
    const command = `grep -q + src/add.js && echo '${report('')}' || echo '${report('<failure/>')}'`;
    expect((await prove(fixWithTest(EMPTY), ['--command', command])).outcome).toBe('passes-without-change');
  });

  it('proves nothing by its exit code, or by a report that was there before', async () => {
    const repo = fixWithTest(REAL, { 'old.xml': '<testsuite><testcase name="adds"/></testsuite>' });
    const proof = await prove(repo, ['--command', 'grep -q + src/add.js', '--reports', 'old.xml']);
    expect(proof).toMatchObject({ outcome: 'inconclusive', tests: [] });
  });

  it('harms no file that its glob of reports matches by mistake', async () => {
    const repo = fix({}, { [TEST]: nodeTests({ adds: EMPTY }), 'pom.xml': '<project/>' });
    repo.git('rm', TEST);
    const proof = await prove(repo, ['--command', 'true', '--reports', '**/*', '--reports', '.']);
    expect(proof.outcome).toBe('no-tests');
  });

  it('leaves what it builds as the new code has it', async () => {
    const { cwd } = fixWithTest(EMPTY, { '.gitignore': 'built.js' });
    await runCli(['prove', '--command', `cp src/add.js built.js; ${TAP[1]}`], { cwd });
    expect(readFileSync(join(cwd, 'built.js'), 'utf8')).toBe(FIXED);
  });

  it.each([
    ['has another', { '.github/proofgate.yml': `prove:\n  command: ${TAP[1]}` }],
    ['has no config', {}],
  ])('never comes from the branch, where the base %s', async (_, before) => {
    const marker = join(tempFolder(), 'ran');
    const after = { '.github/proofgate.yml': `prove:\n  command: touch ${marker}`, [TEST]: nodeTests({ adds: REAL }) };
    expect((await prove(fix(after, before))).outcome).toBe('proven');
    expect(existsSync(marker)).toBe(false);
  });
});

describe('bad usage', () => {
  it.each([
    [['--timeout', 'soon'], /number of seconds/],
    [['--timeout', '0'], /number of seconds/],
    [['--base', 'nowhere'], /no branch or commit called nowhere/],
    [['--reports', 'a.xml'], /needs --command/],
  ])('%j exits with 2', async (args, message) => {
    expect(await prove(fix(), args)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });

  it('says that a folder is no checkout', async () => {
    expect(await runCli(['prove'])).toMatchObject({ code: 2, stderr: expect.stringContaining('not a git checkout') });
  });
});
