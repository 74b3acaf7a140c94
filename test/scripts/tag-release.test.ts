import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { isolatedEnv, ROOT, tempFolder } from '../support/processes.js';

it('tags each version once, and moves v1 to the last', () => {
  const { cwd, git, commit } = checkout({ 'package.json': '{ "version": "1.0.0" }' });
  const origin = tempFolder();
  execFileSync('git', ['init', '--quiet', '--bare', origin]);
  git('remote', 'add', 'origin', origin);
  const release = () =>
    spawnSync('bash', [join(ROOT, 'scripts/tag-release.sh')], { cwd, env: isolatedEnv(), encoding: 'utf8' });
  const tagged = (name) => String(git('ls-remote', 'origin', `refs/tags/${name}`)).slice(0, 40);

  expect([release().stdout, release().status]).toEqual(['tag=v1.0.0\n', 0]);
  const first = tagged('v1');
  commit('Change', { 'a.txt': 'a' });
  expect(release()).toMatchObject({ status: 1, stderr: expect.stringContaining('released already') });
  expect(tagged('v1')).toBe(first);
  commit('Raise the version', { 'package.json': '{ "version": "1.1.0" }' });
  release();
  const head = String(git('rev-parse', 'HEAD')).trim();
  expect(['v1.0.0', 'v1.1.0', 'v1'].map(tagged)).toEqual([first, head, head]);
});
