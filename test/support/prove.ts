import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CLI, isolatedEnv, runCli } from './processes.js';
import { TOOLCHAINS } from './toolchains.js';

/** Everything that a person could miss: each file and folder, the index, the branch and the stash. */
export function snapshot({ cwd, git }, skip = ['node_modules', 'target']) {
  const walk = (folder) =>
    readdirSync(join(cwd, folder))
      .filter((name) => name !== '.git' && !skip.includes(name))
      .flatMap((name) => {
        const [path, file] = [join(folder, name), join(cwd, folder, name)];
        const stats = lstatSync(file);
        if (stats.isDirectory()) return [[path, 'folder'], ...walk(path)];
        return [
          [path, `${stats.mode.toString(8)} ${stats.isSymbolicLink() ? readlinkSync(file) : readFileSync(file)}`],
        ];
      });
  const state = [['ls-files', '--stage'], ['for-each-ref'], ['symbolic-ref', 'HEAD'], ['stash', 'list']];
  return { files: Object.fromEntries(walk('.')), git: state.map((args) => String(git(...args))) };
}

/** Runs `prove`, and checks that the checkout is afterwards as it was. */
export async function prove(repo, args = [], env = {}) {
  const before = snapshot(repo);
  const ended = await runCli(['prove', '--json', ...args], { cwd: repo.cwd, env: { ...TOOLCHAINS, ...env } });
  expect(snapshot(repo)).toEqual(before);
  return { ...ended, ...(ended.stdout ? JSON.parse(ended.stdout) : {}) };
}

export function startProve({ cwd }) {
  const child = spawn(process.execPath, [CLI, 'prove'], { cwd, env: isolatedEnv(), stdio: 'ignore', detached: true });
  return { child, ended: once(child, 'exit') };
}

/** A process that has ended may stay listed until its parent collects it. */
export function isRunning(pid) {
  const stat = `/proc/${pid}/stat`;
  try {
    return process.kill(pid, 0) && !(existsSync(stat) && /\) Z /.test(readFileSync(stat, 'utf8')));
  } catch {
    return false;
  }
}
