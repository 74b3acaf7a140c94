import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { casesOf, readChunks, readFixture, readReport } from '../../../support/ci-reports.js';

const suite = (inner) => `<testsuite>${inner}</testsuite>`;
const failureOf = (text, attributes = 'name="t"') =>
  readReport(suite(`<testcase ${attributes}><failure><![CDATA[${text}]]></failure></testcase>`)).failures[0];

describe('counts', () => {
  test('come from the cases at any depth, whatever the headers say', () => {
    expect(readFixture('stale-header.xml')).toMatchObject({ format: 'junit', tests: 6, failed: 2, skipped: 3 });
  });

  test('take a test that passed on a rerun for a pass', () => {
    const report = readFixture('flaky-rerun.xml');
    expect(report).toMatchObject({ tests: 2, failed: 0 });
    expect(report.problem).toBeUndefined();
  });

  test.each(['<failure/>', '<error/>', '<failure></failure>'])('take %s under a bare suite for a failure', (child) => {
    expect(readReport(suite(`<testcase>${child}</testcase>`))).toMatchObject({ tests: 1, failed: 1 });
  });

  test('ignore markup that is only output', () => {
    const xml = suite('<testcase><system-out><![CDATA[<failure/>]]></system-out><!-- <error/> --></testcase>');
    expect(readReport(xml)).toMatchObject({ tests: 1, failed: 0 });
  });

  test('see through namespace prefixes', () => {
    const xml = '<j:testsuite xmlns:j="urn:j"><j:testcase><j:skipped/></j:testcase></j:testsuite>';
    expect(readReport(xml)).toMatchObject({ tests: 1, skipped: 1 });
  });

  test('match the cases that were written', () => {
    const outcomes = fc.array(fc.constantFrom('', '<failure/>', '<error/>', '<skipped/>', '<flakyFailure/>'));
    fc.assert(
      fc.property(fc.array(outcomes), (suites) => {
        const xml = suites.map((cases) => suite(cases.map((child) => `<testcase>${child}</testcase>`).join('')));
        const all = suites.flat();
        expect(readReport(`<testsuites failures="0">${xml.join('')}</testsuites>`)).toMatchObject({
          tests: all.length,
          failed: all.filter((child) => child === '<failure/>' || child === '<error/>').length,
          skipped: all.filter((child) => child === '<skipped/>').length,
        });
      }),
    );
  });

  test('include the failures past those whose details are kept', () => {
    const report = readReport(suite('<testcase><failure/></testcase>'.repeat(2500)));
    expect([report.failed, report.failures.length]).toEqual([2500, 2000]);
  });
});

test('a todo of `node --test` is skipped, though it fails', () => {
  const todo = '<testcase><skipped type="todo"/><failure/></testcase>';
  const skippedAndFailed = '<testcase><skipped/><failure/></testcase>';
  expect(readReport(suite(todo + skippedAndFailed))).toMatchObject({ tests: 2, failed: 1, skipped: 1 });
});

describe('a name that comes twice', () => {
  const passed = (classname = 'Cart') => `<testcase classname="${classname}" name="adds"/>`;
  const failed = (classname = 'Cart') => `<testcase classname="${classname}" name="adds"><failure/></testcase>`;
  const on = (host, inner) => `<testsuite name="cart" hostname="${host}">${inner}</testsuite>`;

  test.each([
    ['a failure and then a pass', suite(failed() + passed()), [true]],
    ['two failures and then a pass', suite(failed() + failed() + passed()), [true, true]],
    ['a pass in a later run of the suite', `<testsuites>${on('a', failed())}${on('a', passed())}</testsuites>`, [true]],
    ['a pass and then a failure', suite(passed() + failed()), [false]],
    ['a pass in another class', suite(failed() + passed('Till')), [false]],
    [
      'a pass in another browser',
      `<testsuites>${on('webkit', failed())}${on('firefox', passed())}</testsuites>`,
      [false],
    ],
    ['namesakes from `node --test`', suite(failed('test') + passed('test')), [false]],
    ['namesakes from Jest', `<testsuites name="jest tests">${suite(failed() + passed())}</testsuites>`, [false]],
  ])('is flaky or not with %s', (_name, xml, flaky) => {
    expect(readReport(xml).failures.map((failure) => failure.flaky === true)).toEqual(flaky);
  });
});

describe('the cases', () => {
  test('are kept only on request, and `node --test` is named by its suites', () => {
    const xml =
      '<testsuites><testsuite name="cart"><testcase classname="test" name="adds" file="a.js"/></testsuite></testsuites>';
    expect(readReport(xml).cases).toBeUndefined();
    expect(casesOf(xml)).toEqual([{ name: 'cart › adds', file: 'a.js', status: 'passed' }]);
  });

  test.each([
    ['pytest', 'classname="" name="test_a"', 'collection failure', true],
    ['Jest', 'classname="Test suite failed to run" name="a.test.js"', '', true],
    ['Vitest', 'classname="a.test.js" name="a.test.js"', 'Cannot find module', true],
    ['node --test', 'classname="test" name="/ci/a.test.js"', 'test failed', true],
    ['go-junit-report', 'classname="shop" name="[build failed]"', '', true],
    ['a test that is named for a file', 'classname="test" name="reads b.js"', 'expected 1', undefined],
  ])('tell whether a file failed to load: %s', (_name, attributes, message, loadFailure) => {
    const xml = `<testsuite name="a.test.js"><testcase ${attributes}><error message="${message}"/></testcase></testsuite>`;
    expect(casesOf(xml)[0].loadFailure).toBe(loadFailure);
  });
});

describe('no pass without a failed case', () => {
  test('when only the header reports a failure', () => {
    expect(readFixture('header-only.xml')).toMatchObject({ tests: 0, problem: expect.stringContaining('`cart`') });
  });

  test('when a suite failed in its set-up', () => {
    expect(readReport(suite('<testcase/><error message="no database"/>')).problem).toMatch(/outside any test case/);
  });

  test('when nothing ran', () => {
    expect(readReport('<testsuites tests="0"/>')).toMatchObject({
      problem: 'The report has no test cases.',
      empty: true,
    });
    expect(readFixture('header-only.xml').empty).toBeUndefined();
  });
});

describe('XML', () => {
  test("refuses a file's own entities", () => {
    expect(readFixture('own-entities.xml')).toMatchObject({
      kind: 'unreadable',
      error: expect.stringMatching(/never expanded/),
    });
  });

  test('leaves an undeclared entity as text, and reads the standard ones', () => {
    expect(readReport(suite('<testcase name="a&nbsp;&lt;&#233;"><failure/></testcase>')).failures[0].name).toBe(
      'a&nbsp;<é',
    );
  });

  test('takes a bare ampersand for text, and loses no case after it', () => {
    const xml = suite('?a=1&b=2 &# <testcase name="R&D"><failure><![CDATA[a && b]]></failure></testcase>;');
    expect(readReport(xml)).toMatchObject({ tests: 1, failures: [{ name: 'R&D', message: 'a && b' }] });
  });

  test('takes the control characters of coloured output', () => {
    const xml = suite(
      '<testcase><failure message="&#27;[31mred\u001b[0m">&#0;\u0001 ]]> &#55357;</failure></testcase>',
    );
    expect(readReport(xml).failures[0].message).toBe('red');
  });

  test.each([
    ['mismatched tags', suite('<testcase><failure></testcase></failure>'), /broken at line 1/],
    ['two documents', suite('') + suite('<testcase><failure/></testcase>'), /only one root/],
    ['endless nesting', `<testsuite>${'<a>'.repeat(600)}`, /over 500 levels/],
  ])('refuses %s', (_name, xml, error) => {
    expect(readReport(xml).error).toMatch(error);
  });

  test('reads on after a text far longer than it keeps', () => {
    const output = Array.from({ length: 20 }, () => 'x &amp; y\n'.repeat(2000));
    const chunks = ['<testsuite><testcase><failure>first\n', ...output, '</failure></testcase><testcase/></testsuite>'];
    expect(readChunks(chunks)).toMatchObject({
      tests: 2,
      failed: 1,
      failures: [{ message: 'first\nx & y\nx & y\nx & y' }],
    });
  });
});

describe('a failed test', () => {
  test.each([
    ['Node', 'at run (/ci/node_modules/x/a.js:1:1)\nat T (file:///ci/test/a.test.mjs:7:3)', '/ci/test/a.test.mjs', 7],
    ['Node on Windows', 'at x (node:internal/a:1:1)\nat T (D:\\ci\\a.test.ts:8:3)', 'D:/ci/a.test.ts', 8],
    ['vitest', 'AssertionError\n ❯ test/a.test.ts:9:20', 'test/a.test.ts', 9],
    [
      'Python',
      'File "/usr/lib/python3.12/unittest/case.py", line 5\nFile "t/test_a.py", line 10, in t',
      't/test_a.py',
      10,
    ],
    ['the JVM', 'at org.junit.Assert.fail(Assert.java:8)\nat app//com.x.ATest$In.t(ATest.kt:11)', 'com/x/ATest.kt', 11],
    ['.NET', 'at X.T() in /ci/X.Tests/ATests.cs:line 12', '/ci/X.Tests/ATests.cs', 12],
    ['Rust', "thread 't' panicked at src/lib.rs:13:9:", 'src/lib.rs', 13],
    ['RSpec', "./spec/a_spec.rb:14:in `block'", 'spec/a_spec.rb', 14],
    ['Bats', '(in test file test/a.bats, line 15)', 'test/a.bats', 15],
    ['MSVC', 'C:\\ci\\a.cpp(16): error', 'C:/ci/a.cpp', 16],
  ])('is placed from a trace of %s', (_name, trace, path, line) => {
    expect(failureOf(trace).places).toEqual([{ path, line }]);
  });

  test('is not placed at an address', () => {
    expect(failureOf('GET http://example.com:8080/app.js:3 failed for db.internal:5432').places).toEqual([]);
  });

  test('of Go is placed in its package', () => {
    expect(failureOf('cart_test.go:21: got 1', 'classname="example.com/shop/cart" name="TestAdd"').places).toEqual([
      { path: 'example.com/shop/cart/cart_test.go', line: 21 },
    ]);
  });

  test('has its own line first, then its start, then the code that it called', () => {
    const trace = 'at add (src/cart.ts:3:1)\nat cart.test.ts:25:1';
    expect(failureOf(trace, 'name="t" file="test/cart.test.ts" line="20"').places).toEqual([
      { path: 'test/cart.test.ts', line: 25 },
      { path: 'test/cart.test.ts', line: 20 },
      { path: 'src/cart.ts', line: 3 },
    ]);
  });

  test.each([
    ['Error: no stock\n    at add (a.js:1:1)', 'Error: no stock'],
    ['def test_a():\n>   assert 1 == 2\nE   assert 1 == 2\n\na.py:2: AssertionError', 'assert 1 == 2'],
    ['Traceback (most recent call last):\n  File "a.py", line 1\n    add()\nKeyError: 3', 'KeyError: 3'],
  ])('has the telling part of %j as its message', (text, message) => {
    expect(failureOf(text).message).toBe(message);
  });

  test.each([
    ['classname="Cart" name="adds"', 'Cart › adds'],
    ['classname="Cart adds" name="Cart adds"', 'Cart adds'],
    ['classname="test_a" name="test_add"', 'test_a › test_add'],
    ['', '(unnamed test)'],
  ])('with %j is named %j', (attributes, name) => {
    expect(failureOf('', attributes).name).toBe(name);
  });
});
