import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { startApp } from '../test/support/app.js';
import { fixWithGap } from '../test/support/breaks.js';
import { GitHub } from '../test/support/github/server.js';
import { ROOT, runNode, tempFolder } from '../test/support/processes.js';
import { STRONG_ISSUE } from '../test/support/samples.js';

// Installs the package as a user would, outside the checkout, and tries it there. The git install takes the last commit.

const LIBRARY_USE = `import { DEFAULTS, judgeIssue, toIssue } from 'proofgate';
const score: number = judgeIssue(toIssue({ title: 'Export broken' }), DEFAULTS).score;
console.log(score);`;

const run = (command: string, args: string[], cwd: string): string =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function findGap(cli: string): void {
  const { cwd } = fixWithGap();
  const { gaps } = JSON.parse(run(cli, ['prove', '--json'], cwd));
  assert.deepEqual(
    gaps.map(({ line, change }) => [line, change]),
    [[2, 'this `if` was removed']],
  );
}

async function tryInstalled(source: string): Promise<void> {
  const cwd = tempFolder({
    'package.json': '{"type":"module"}',
    'issue.json': JSON.stringify(STRONG_ISSUE),
    'use.ts': LIBRARY_USE,
  });
  run(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', '--allow-git=all', source],
    cwd,
  );
  const cli = join(cwd, 'node_modules/.bin/proofgate');
  assert.equal(JSON.parse(run(cli, ['issue', 'issue.json', '--json'], cwd)).state, 'ready');
  assert.match(run(cli, ['init'], cwd), /created .github\/proofgate.yml/);
  findGap(cli);
  run(join(ROOT, 'node_modules/.bin/tsc'), ['--strict', '--skipLibCheck', '--module', 'nodenext', 'use.ts'], cwd);
  assert.equal((await runNode(['use.js'], { cwd })).stdout, '1\n');

  const github = await GitHub.start();
  const repo = github.repo();
  const app = await startApp(github, { cli, dataDir: tempFolder() });
  await app.send('issues', repo.issueEvent('opened', repo.addIssue(STRONG_ISSUE).number));
  await app.idle();
  await app.stop();
  await github.stop();
  assert.equal(repo.comments.length, 1);
  console.log(
    `issue, init, prove, serve and the library work when installed from ${source.split('/').at(-1) || 'git'}.`,
  );
}

const packed = tempFolder();
await tryInstalled(join(packed, run('npm', ['pack', '--silent', '--pack-destination', packed], ROOT).trim()));
await tryInstalled(`git+${pathToFileURL(ROOT)}`);
