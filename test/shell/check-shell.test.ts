import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { checkChangedShell } from '../../src/shell/check-shell.js';
import { isShellTarget } from '../../src/shell/rules/targets.js';
import { tempFolder } from '../support/processes.js';
import { brief, changeOf, lacksShellCheck, newFile, WORKFLOW_PATH, workflowOf } from '../support/shell.js';

const run = (files, texts = {}, shell = {}) =>
  checkChangedShell(files, async (path) => texts[path], parseConfig(JSON.stringify({ shell })));
const check = async (files, texts?, shell?) => brief(await run(files, texts, shell));
const checkOwn = (files, texts?, shell?) => check(files, texts, { shellcheck: false, ...shell });

const STRICT = '#!/bin/bash\nset -euo pipefail\n';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [newFile('ci/build.sh', 'make'), true],
  [newFile('bin/release', '#!/usr/bin/env bash'), true],
  [changeOf('bin/release', ['+make'], 40), true],
  [newFile('tools/lint/action.yaml', 'runs:'), true],
  [newFile('bin/release', '#!/usr/bin/env node'), false],
  [newFile('Makefile', 'all:'), false],
  [newFile('gradlew', '#!/bin/sh'), false],
  [newFile('test/fixtures/bad.sh', 'eval $1'), false],
  [newFile('.github/dependabot.yml', 'version: 2'), false],
  [{ path: 'a.sh', status: 'removed', additions: 0, deletions: 1 }, false],
  [{ path: 'a.sh', status: 'renamed', additions: 0, deletions: 0 }, false],
])('whether case %# is a target', (file, expected) => {
  expect(isShellTarget(file)).toBe(expected);
});

describe('changed lines', () => {
  test('alone are reported, with the whole file as context', async () => {
    const text = `${STRICT}eval "$old"\nmake | tee log\neval "$new"\n`;
    expect(
      await checkOwn([changeOf('a.sh', [' eval "$old"', '+make | tee log', '+eval "$new"'], 3)], { 'a.sh': text }),
    ).toEqual(['eval:5 WARNING']);
  });

  test('include the second line of a pipeline', async () => {
    const texts = { 'a.sh': `${STRICT}curl "$URL" |\n  sh\n` };
    expect(await checkOwn([changeOf('a.sh', [' curl "$URL" |', '+  sh'], 3)], texts)).toEqual([
      'download-to-shell:4 WARNING',
    ]);
  });

  test('read the same with CRLF and a BOM', async () => {
    const file = newFile('a.sh', '\ufeff#!/bin/sh\r\ncd build\r\nmake\r\n');
    expect(await checkOwn([file])).toEqual(['error-handling:1 WARNING']);
  });

  test('with one habit are shown five times and then counted', async () => {
    const findings = await run([newFile('a.sh', STRICT + 'eval "$a"\n'.repeat(8))], {}, { shellcheck: false });
    expect(findings).toHaveLength(5);
    expect(findings[4].description).toContain('3 more places');
  });
});

describe("without the file's text", () => {
  test('a new file is whole in its patch', async () => {
    const file = newFile(WORKFLOW_PATH, workflowOf('run: gh pr edit --title "${{ github.event.issue.title }}"'));
    expect(await checkOwn([file])).toEqual(['untrusted-expression:6 CRITICAL', 'gh-no-token:6 WARNING']);
  });

  test('a hunk is checked for what it shows, and a notice says so', async () => {
    const file = changeOf('a.sh', ['   done', ' fi', '+make | tee log', '+curl "$URL" | sh'], 30);
    expect(await checkOwn([file])).toEqual(['download-to-shell:33 WARNING', 'patch-only INFO']);
  });

  test('an expression blocks only where the hunk shows its `run:`', async () => {
    const echo = '+          echo "${{ github.head_ref }}"';
    const files = [changeOf(WORKFLOW_PATH, ['       - run: |', echo], 10), changeOf('action.yml', [echo], 10)];
    expect(await checkOwn(files)).toEqual([
      'untrusted-expression:11 CRITICAL',
      'untrusted-expression:10 WARNING',
      'patch-only INFO',
    ]);
  });

  test('the patch also wins over a text whose lines have moved', async () => {
    const texts = { 'a.sh': `${STRICT}eval "$theirs"\nmake\n` };
    expect(await checkOwn([changeOf('a.sh', ['+make'], 3)], texts)).toEqual(['patch-only INFO']);
  });
});

test('what cannot be checked is named', async () => {
  const files = [
    { path: 'a.sh', status: 'modified', additions: 9000, deletions: 0 },
    newFile('big.sh', `# ${'x'.repeat(512 * 1024)}`),
    newFile(WORKFLOW_PATH, 'jobs:\n  a: [\n'),
  ];
  expect(await checkOwn(files)).toEqual([
    expect.stringMatching(/^broken-yaml.* WARNING/),
    'no-diff INFO',
    'too-large INFO',
  ]);
});

test.each([
  [{ enabled: false }, []],
  [{ ignore: ['ci/'] }, []],
  [{ rules: { eval: 'off' } }, []],
  [{ rules: { eval: 'critical' } }, ['eval:1 CRITICAL']],
])('the config %j applies, and vendored files are left alone', async (shell, expected) => {
  expect(await checkOwn([newFile('ci/a.sh', 'eval "$a"'), newFile('vendor/b.sh', 'eval "$a"')], {}, shell)).toEqual(
    expected,
  );
});

describe('without a working ShellCheck', () => {
  const files = [newFile('a.sh', 'eval "$a"'), newFile('b.sh', 'make')];

  test('one notice says that it is absent, and the own rules still run', async () => {
    vi.stubEnv('PATH', tempFolder());
    expect(await check(files)).toEqual(['eval:1 WARNING', 'shellcheck-absent INFO']);
    expect(await check([newFile(WORKFLOW_PATH, workflowOf('uses: ./act'))])).toEqual([]);
  });

  test.skipIf(process.platform === 'win32')('one notice says why it failed', async () => {
    const folder = tempFolder({ shellcheck: '#!/bin/sh\necho "out of memory" >&2\nexit 3\n' });
    chmodSync(join(folder, 'shellcheck'), 0o755);
    vi.stubEnv('PATH', folder);
    expect((await run(files)).at(-1)).toMatchObject({
      severity: 'INFO',
      description: expect.stringContaining('out of memory'),
    });
  });
});

describe.skipIf(lacksShellCheck)('with ShellCheck', () => {
  const unquoted = newFile('a.sh', `${STRICT}rm $1\nrm $(ls)\n`);

  test('its findings on changed lines are added', async () => {
    const texts = { 'a.sh': `${STRICT}rm $1\n\trm $(ls)\n` };
    expect(await check([changeOf('a.sh', [' rm $1', '+\trm $(ls)'], 3)], texts)).toEqual(['SC2046:4 WARNING']);
  });

  test("a step's findings have the workflow's lines, and the ways of workflows draw none", async () => {
    const script = [
      'cd "$from_env"',
      'if [ "${{ matrix.os }}" = linux ]; then',
      '  rm $FILE',
      'fi',
      'echo a=1 >> $GITHUB_OUTPUT',
    ];
    expect(await check([newFile(WORKFLOW_PATH, workflowOf(`run: |\n  ${script.join('\n  ')}`))])).toEqual([
      'SC2086:9 INFO',
    ]);
  });

  test('a file without a shebang is taken for a sourced one', async () => {
    expect(await check([newFile('lib.sh', 'version=1\nrm $1\n')])).toEqual(['SC2086:2 INFO']);
  });

  test('`.shellcheckrc` and the config turn codes off', async () => {
    expect(await check([unquoted])).toEqual(['SC2086:3 INFO', 'SC2046:4 WARNING']);
    expect(await check([unquoted], { '.shellcheckrc': 'disable=SC1000,SC2080-SC2090 # style\n' })).toEqual([
      'SC2046:4 WARNING',
    ]);
    expect(await check([unquoted], {}, { rules: { SC2046: 'off' } })).toEqual(['SC2086:3 INFO']);
  });

  test('nothing is executed', async () => {
    const trace = join(tempFolder(), 'ran');
    expect(await check([newFile('a.sh', `${STRICT}touch ${trace}\nrm $(touch ${trace})\n`)])).toEqual([
      'SC2046:4 WARNING',
    ]);
    expect(existsSync(trace)).toBe(false);
  });
});
