import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isolatedEnv, runCli, tempFolder, writeFiles } from '../support/processes.js';
import { lacksShellCheck, WORKFLOW_PATH, workflowOf } from '../support/shell.js';

const FILES = {
  '.github/proofgate.yml': 'shell:\n  shellcheck: false\n  ignore: [legacy/]\n',
  [WORKFLOW_PATH]: workflowOf('run: echo "${{ github.event.issue.title }}"'),
  'bin/release': '#!/bin/sh -e\neval "$1"\n',
  'bin/tool': '#!/usr/bin/env node\neval(`${a}`)\n',
  'ci/install.sh': 'curl "$URL" | sh\n',
  'legacy/old.sh': 'eval "$1"\n',
  'node_modules/x/a.sh': 'eval "$1"\n',
};

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=maintainer', '-c', 'user.email=maintainer@example.com', ...args], {
    cwd,
    env: isolatedEnv(),
    stdio: 'pipe',
  });

async function locations(cwd, ...args) {
  const { code, stdout } = await runCli(['shell', '--json', ...args], { cwd });
  return { code, found: JSON.parse(stdout).map(({ location }) => location) };
}

test.each([
  [[], 1, [`${WORKFLOW_PATH}:6`, 'bin/release:2', 'ci/install.sh:1']],
  [['--workflows'], 1, [`${WORKFLOW_PATH}:6`]],
  [['ci', '--workflows', '--fail-on', 'never'], 0, [`${WORKFLOW_PATH}:6`, 'ci/install.sh:1']],
  [['legacy/old.sh'], 0, ['legacy/old.sh:1']],
  [['bin', '--fail-on', 'warning'], 1, ['bin/release:2']],
])('shell %j', async (args, code, found) => {
  expect(await locations(tempFolder(FILES), ...args)).toEqual({ code, found });
});

test('--staged checks the staged lines, and not the working tree', async () => {
  const cwd = tempFolder(FILES);
  git(cwd, 'init');
  git(cwd, 'add', '.');
  git(cwd, 'commit', '-m', 'Start');
  git(cwd, 'mv', 'ci/install.sh', 'ci/set up.sh');
  writeFiles(cwd, { 'bin/release': `${FILES['bin/release']}eval "$2"\n` });
  git(cwd, 'add', 'bin');
  writeFiles(cwd, { 'bin/release': '#!/bin/sh\n' });
  expect(await locations(cwd, '--staged')).toEqual({ code: 0, found: ['bin/release:3'] });
  expect(await locations(join(cwd, 'ci'), '--staged')).toEqual({ code: 0, found: ['bin/release:3'] });
  expect(await locations(cwd, '--staged', '--workflows')).toEqual({ code: 0, found: [] });
});

test.each([
  ['absent.sh', /Cannot read absent.sh/],
  ['--staged', /only inside a git repository/],
])('%s is a mistake of usage here', async (arg, message) => {
  expect(await runCli(['shell', arg], { cwd: tempFolder() })).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test('without ShellCheck the output says so', async () => {
  const { code, stdout } = await runCli(['shell', '-'], { input: 'make\n', env: { PATH: tempFolder() } });
  expect(stdout).toContain('ShellCheck is not on the PATH');
  expect(stdout).toContain('Checked 1 file: 0 critical, 0 warnings, 1 info. Config: defaults');
  expect(code).toBe(0);
});

test.skipIf(lacksShellCheck)('with ShellCheck its findings are there, whatever the encoding', async () => {
  const cwd = tempFolder({ 'a.sh': Buffer.from('\ufeff#!/bin/sh\r\nrm $1\r\n', 'utf16le') });
  expect(JSON.parse((await runCli(['shell', '--json', 'a.sh'], { cwd })).stdout)).toMatchObject([
    { rule: 'shellcheck/SC2086', location: 'a.sh:2', severity: 'INFO', source: 'shellcheck' },
  ]);
});
