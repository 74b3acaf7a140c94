import { describe, expect, test } from 'vitest';
import { quotedError } from '../../../src/failure-reports/render/incident-words.js';
import { cluesIn } from '../../../src/failure-reports/rules/calls/clues.js';
import { observe } from '../../../src/failure-reports/rules/observe.js';
import { did } from '../../support/agents.js';

const clues = (output) => cluesIn(output.split('\n'));
const testIn = (output) => clues(output).find(({ kind }) => kind === 'test');

describe('a failed test', () => {
  test.each([
    ['--- FAIL: TestTotal (0.01s)', 'testtotal'],
    ['FAILED tests/test_cart.py::test_total - assert 1 == 2', 'test_cart.py::test_total'],
    ['tests/test_cart.py::test_total FAILED [ 50%]', 'test_cart.py::test_total'],
    ['  ● cart › adds tax', 'cart › adds tax'],
    ['✖ adds tax (1.52ms)', 'adds tax'],
    ['(fail) cart > adds tax [0.20ms]', 'cart > adds tax'],
    ['test cart::total ... FAILED', 'cart::total'],
    ["thread 'cart::total' (81) panicked at src/cart.rs:9:5:", 'cart::total'],
    ['failures:\n    cart::total\n\ntest result: FAILED. 3 passed; 1 failed', 'cart::total'],
    ['  1) test adds tax (Shop.CartTest)', 'test adds tax (shop.carttest)'],
    ['  1 failing\n\n  1) Cart\n       adds tax:\n     AssertionError: no', 'cart: adds tax'],
    ['Failure:\nCartTest#test_total [test/cart_test.rb:5]:\nExpected 1', 'carttest#test_total'],
    ['✘ Test "adds tax" recorded an issue at CartTests.swift:9:5: Expectation failed', '"adds tax"'],
    ['  Failed Shop.CartTests.Total [12 ms]', 'shop.carttests.total'],
    ['CartTest > addsTax() FAILED', 'carttest > addstax()'],
    ['[ERROR] shop.CartTest.total -- Time elapsed: 0.1 s <<< FAILURE!', 'shop.carttest.total'],
    ["Test Case 'CartTests.testTotal' failed (0.1 seconds)", 'carttests.testtotal'],
  ])('in %j is known by its name', (output, name) => {
    expect(testIn(output).key).toBe(`test ${name}`);
  });

  test.each(['FAILED (failures=2)', '● Console', '(fail) (unnamed) [3.00ms]', 'std::process'])(
    'is not in %j',
    (output) => {
      expect(testIn(output)).toBeUndefined();
    },
  );

  test('comes after the error that stopped it, but not after an assertion', () => {
    const failed = (reason) => clues(`--- FAIL: TestTotal (0.00s)\n    cart_test.go:9: ${reason}`)[0].line;
    expect(failed('open fixtures: no such file')).toBe('open fixtures: no such file');
    expect(failed('got 1, want error')).toBe('--- FAIL: TestTotal');
  });
});

test.each([
  ['[warn] src/old.ts\n[warn] Code style issues found in 1 file.', 'old.ts'],
  ['Would reformat: shop/old.py', 'old.py'],
  ['Diff in src/old.rs:12:', 'old.rs'],
  ['[ERROR] src/main/java/Old.java:[3,8] cannot find symbol', 'Old.java'],
  ['e: file:///srv/shop/Old.kt:3:8 Unresolved reference: total', 'Old.kt'],
  ["src/old.ts\n  3:1  error  'a' is unused  no-unused-vars", 'old.ts'],
  ['src/Shop.csproj : error NU1101: Unable to find package Taxes [/srv/Shop.sln]', 'Shop.csproj'],
  ['assets/menu.xml : error : The importer is not registered.', 'menu.xml'],
])('%j is a finding about %s', (output, file) => {
  expect(clues(output)[0]).toMatchObject({ kind: 'diagnostic', file, line: expect.stringContaining(file) });
});

test("MSBuild's finding is the same from any project, and its word that a tool failed is none", () => {
  const finding = (project) => `Cart.cs(3,8): error CS0246: The type 'Tax' could not be found [/srv/${project}.csproj]`;
  const toolFailed = 'Assets.targets(9,5): error MSB3073: The command "pack" exited with code 2.';
  expect(clues([toolFailed, finding('Shop'), finding('Admin')].join('\n'))).toMatchObject([{ file: 'Cart.cs' }]);
});

test('a long error is quoted without its folders, so that its reason stays', () => {
  const line = `${'packages/'.repeat(12)}menu.xml : error : The importer is not registered.`;
  expect(quotedError(line)).toBe('`menu.xml : error : The importer is not registered.`');
  expect(quotedError('src/a.ts: no such file')).toBe('`src/a.ts: no such file`');
});

test.each([
  ["╭─ Error ───╮\n│ No such command 'info'.   │\n╰───╯", "No such command 'info'."],
  ["thread 'main' panicked at build.rs:2:9:\nno schema\nAborted", 'no schema'],
  ['error_reporting: off\nCould not bind the table\nExiting', 'Could not bind the table'],
  ['DSN is missing, errors will not be reported\nTimed out waiting', 'Timed out waiting'],
  ['sharp not found, skipping images\nStarting\nThe worker did not come up', 'The worker did not come up'],
])('the line that matters in %j is %j', (output, line) => {
  expect(clues(output)[0].line).toBe(line);
});

describe('behind a pipe', () => {
  const frames = '  File "job.py", line 3\n    step()\n'.repeat(20);
  const kindOf = (output) => observe(did.run('./job 2>&1 | tail -50', output))[0].kind;

  test.each([
    ["Python's traceback", `${frames}KeyError: 'region'`],
    ["Rust's panic", "thread 'main' panicked at src/main.rs:2:5:\nno region"],
    ["Node's crash", `Error: no region\n${'    at step (job.js:1:1)\n'.repeat(30)}Node.js v22.1.0`],
    ["MSBuild's verdict", 'Build FAILED.'],
    ["Gradle's verdict", 'BUILD FAILED in 3s'],
  ])('%s is a failure', (_, output) => {
    expect(kindOf(output)).toBe('failure');
  });

  test('an exception that a long run survives is none', () => {
    expect(kindOf(`${frames}KeyError: 'region'\nFinished`)).toBe('success');
  });
});
