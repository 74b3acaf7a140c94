import { expect, test } from 'vitest';
import { REPORT_FIXTURES } from '../support/ci-reports.js';
import { runCli, tempFolder } from '../support/processes.js';

const evidence = (...args) => runCli(['evidence', ...args], { cwd: REPORT_FIXTURES });

test('--json gives the totals of each report, in order', async () => {
  const { code, stdout } = await evidence('--json', 'stale-header.xml', 'rule-*.sarif', 'jacoco.xml');
  expect(JSON.parse(stdout)).toEqual([
    { file: 'stale-header.xml', format: 'junit', tests: 6, failed: 2, skipped: 3 },
    { file: 'rule-levels.sarif', format: 'sarif', tool: 'lint', errors: 3, warnings: 1, notes: 3 },
    { file: 'jacoco.xml', format: 'jacoco', covered: 7, total: 10 },
  ]);
  expect(code).toBe(0);
});

test('the text gives totals and details, and an unreadable report makes the exit code 1', async () => {
  const { code, stdout } = await evidence('stale-header.xml', 'repeated-block.out', 'failed-scan.sarif');
  expect(stdout.split('\n')).toEqual([
    'stale-header.xml (junit): 6 tests, 2 failed, 3 skipped',
    '  cart › applies a voucher: expected 9, got 10',
    '  cart › rounds down',
    'repeated-block.out (gocover): 40.0% covered, 2 of 5 statements in 1 file',
    'failed-scan.sarif (sarif): unreadable',
    '  lint says that its scan failed: The rules could not be loaded.',
    '',
  ]);
  expect(code).toBe(1);
});

test.each([
  ['absent.xml', 'proofgate: Cannot read absent.xml: there is no such file.\n'],
  ['out/*.xml', 'proofgate: Cannot read out/*.xml: No file matches it.\n'],
])('%s is a mistake of usage', async (name, stderr) => {
  expect(await evidence('--json', 'jacoco.xml', name)).toEqual({ code: 2, stdout: '', stderr });
});

test("a report's text cannot run a log command or move the cursor", async () => {
  const xml = '<testsuite><testcase name="::error::x ##[group]&#27;[2J"><failure/></testcase></testsuite>';
  const { stdout } = await runCli(['evidence', 'r.xml'], { cwd: tempFolder({ 'r.xml': xml }) });
  expect(stdout).toContain('error::x');
  expect(stdout).not.toMatch(/^\s*::|##\[|\[2J/m);
});
