import { execFileSync } from 'node:child_process';
import { isolatedEnv, tempFolder } from './processes.js';

/** What `actions/checkout` leaves for a pull request of `origin`'s branch: one commit, with no parents. */
export function shallowCheckout(origin, { ref = 'merge' } = {}) {
  const shaOf = (name) => String(origin.git('rev-parse', name)).trim();
  origin.git('switch', 'main');
  origin.commit('The base moves on', { 'later.md': 'Later\n' });
  origin.git('switch', '--create', 'merge');
  origin.git('merge', '--no-ff', '--message', 'Test merge', 'work');
  const cwd = tempFolder();
  const clone = ['clone', '--quiet', '--depth=1', `--branch=${ref}`, `file://${origin.cwd}`, cwd];
  execFileSync('git', clone, { env: isolatedEnv() });
  return { head: shaOf('work'), base: shaOf('main'), env: { GITHUB_WORKSPACE: cwd, GITHUB_SHA: shaOf('merge') } };
}
