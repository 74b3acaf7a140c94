import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { Reply } from '../../test/support/github/reply.js';
import { TOKENS } from '../../test/support/github/server.js';
import { user } from '../../test/support/github/state.js';
import { ROOT, tempFolder } from '../../test/support/processes.js';

const REPO = '/repos/:owner/:repo';

const unifiedDiff = (files) =>
  files
    .map(({ filename: name, patch }) => `diff --git a/${name} b/${name}\n--- a/${name}\n+++ b/${name}\n${patch}\n`)
    .join('');

/** Installs Danger in a folder of its own, teaches the stand-in what only Danger asks for, and gives the command. */
export function setUpDanger(github, repo, pull) {
  const cwd = tempFolder({ 'package.json': '{}' });
  execFileSync('npm', ['install', '--no-audit', '--no-fund', '--silent', 'danger@14'], { cwd, stdio: 'inherit' });
  copyFileSync(join(ROOT, 'bench/danger/dangerfile.js'), join(cwd, 'dangerfile.js'));
  const side = (ref) => ({ ...ref, repo: repo.toJSON(), user: user(repo.owner) });
  const person = { name: 'contributor', email: 'contributor@example.com', date: '2026-01-01T00:00:00Z' };
  github.addRoutes({
    [`GET ${REPO}/pulls/:number`]: ({ headers }) =>
      headers.accept?.includes('diff')
        ? new Reply(200, Buffer.from(unifiedDiff(pull.files)), { 'content-type': 'text/plain' })
        : { ...repo.pullJson(pull), head: side(pull.head), base: side(pull.base), additions: 100, deletions: 20 },
    [`GET ${REPO}/pulls/:number/commits`]: () =>
      pull.commits.map((sha) => ({
        sha,
        parents: [],
        commit: { message: 'fix', author: person, committer: person, tree: {} },
      })),
    [`GET ${REPO}/pulls/:number/requested_reviewers`]: () => ({ users: [], teams: [] }),
    [`GET ${REPO}/pulls/:number/comments`]: () => [],
    [`POST ${REPO}/statuses/:sha`]: () => new Reply(201, {}),
  });
  const env = {
    DANGER_GITHUB_API_BASE_URL: github.url,
    DANGER_GITHUB_API_TOKEN: TOKENS.user('maintainer'),
    DANGER_FAKE_CI: '1',
    DANGER_TEST_REPO: repo.fullName,
    DANGER_TEST_PR: String(pull.issue.number),
  };
  return { args: [join(cwd, 'node_modules/.bin/danger'), 'ci'], cwd, env };
}
