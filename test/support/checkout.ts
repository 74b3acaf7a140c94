import { execFileSync } from 'node:child_process';
import { isolatedEnv, tempFolder, writeFiles } from './processes.js';

/** A git checkout with `files` on `main`, and a new branch checked out. */
export function checkout(files = { 'README.md': 'App\n' }) {
  const cwd = tempFolder();
  const identity = ['-c', 'user.name=contributor', '-c', 'user.email=contributor@example.com'];
  const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, env: isolatedEnv(), stdio: 'pipe' });
  const commit = (message, changes = {}) => {
    writeFiles(cwd, changes);
    git('add', '--all');
    git('commit', '--message', message);
  };
  git('init', '--initial-branch', 'main');
  commit('Start', files);
  git('switch', '--create', 'work');
  return { cwd, git, commit };
}
