import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { PLACEHOLDER_ACTION, rulesReminder, scaffold } from '../../src/cli/scaffold.js';
import { parseConfig } from '../../src/index.js';
import { judge } from '../support/judge.js';
import { isolatedEnv, tempFolder } from '../support/processes.js';

function repository(files, messages = []) {
  const cwd = tempFolder(files);
  const identity = ['-c', 'user.name=A Contributor', '-c', 'user.email=a@example.com'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, env: isolatedEnv() });
  git('init', '-q');
  for (const message of messages) git('commit', '-q', '--allow-empty', '-m', message);
  return cwd;
}

async function init(root) {
  const files = await scaffold(root, PLACEHOLDER_ACTION);
  const config = readFileSync(join(root, '.github/proofgate.yml'), 'utf8');
  const uncommented = /^# requirements:[\s\S]*/m.exec(config)?.[0].replace(/^# /gm, '') ?? '';
  const created = files.filter(({ outcome }) => outcome === 'created').map(({ path }) => path);
  return { files, config, uncommented, created, offered: parseConfig(uncommented).requirements.map(({ id }) => id) };
}

it.each([
  [{ '.github/ISSUE_TEMPLATE/1-problem.yml': '', '.github/PULL_REQUEST_TEMPLATE/fix.md': '' }, 0],
  [{ 'docs/ISSUE_TEMPLATE.md': '', 'PULL_REQUEST_TEMPLATE.txt': '' }, 0],
  [{ '.github/ISSUE_TEMPLATE/config.yml': '' }, 3],
])('adds no template where the repository has its own: %j', async (files, count) => {
  const { created } = await init(repository(files));
  expect(created.filter((path) => /template/i.test(path))).toHaveLength(count);
});

it('offers the rules that it sees, which are off until they are uncommented', async () => {
  const subjects = ['Start', 'fix(cli): a', 'feat!: b', 'cleanup: c'];
  const files = { '.github/pull_request_template.md': '## Why', '.changeset/config.json': '{}' };
  const root = repository(
    files,
    subjects.map((subject) => `${subject}\n\nSigned-off-by: A <a@example.com>`),
  );
  const { config, uncommented, offered } = await init(root);
  expect(offered).toEqual(['template', 'changeset', 'conventional-title', 'sign-off']);
  expect(parseConfig(config).requirements).toEqual([]);
  const statusOf = (title) => judge({ config: uncommented, title }).status['conventional-title'];
  expect(['cleanup: drop a flag', 'Drop a flag'].map(statusOf)).toEqual(['verified', 'missing']);
  const oneLine = [{ filename: 'src/a.ts', additions: 1, deletions: 1 }];
  expect(judge({ config: uncommented, files: oneLine }).severity.changeset).toBe('CRITICAL');
});

it("offers nothing for titles that name a module, nor for Proofgate's own template", async () => {
  const root = repository({}, ['Start', 'parser: a', 'net: b', 'lexer: c']);
  expect((await init(root)).offered).toEqual([]);
  expect(await rulesReminder(root, (await init(root)).files)).toBeUndefined();
});

it('prints what a config that it keeps does not have yet', async () => {
  const config = 'requirements: [template]\n';
  const root = repository({ '.github/proofgate.yml': config, 'pull_request_template.md': '## Why', 'news/1.rst': '' });
  const kept = await init(root);
  expect(kept.config).toBe(config);
  expect((await rulesReminder(root, kept.files)).match(/id: \S+/g)).toEqual(['id: release-note']);
});
