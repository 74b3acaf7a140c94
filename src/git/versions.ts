import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../model/errors.js';
import { MAX_OUTPUT_BYTES } from './git.js';
import { decodePath, encodePath } from './path-bytes.js';

// These calls are synchronous, because a signal handler uses them. None of them writes to the index.

const SUBMODULE_MODE = '160000';
/** Installed or built, even where no `.gitignore` says so. */
const NEVER_WORK = ['node_modules', '__pycache__', 'site-packages', '.venv', '/target/', '**/target/debug/'];
const MAX_ATTEMPTS = 100;

function gitSync(args: string[], root: string, { input = '', env = {} } = {}): string {
  // Another user may own the checkout, as in a container. Its code is about to run, so its git config adds no risk.
  const trusted = ['-c', `safe.directory=${realpathSync(root)}`];
  const options = { cwd: root, input: encodePath(input), env: { ...process.env, ...env }, maxBuffer: MAX_OUTPUT_BYTES };
  // Ctrl-C reaches a whole process group. Git gets one of its own, and is run again if it was hit before it had left.
  const ownGroup = { ...options, detached: true };
  for (let attempt = 1; ; attempt++) {
    const { status, signal, stdout, stderr, error } = spawnSync(
      'git',
      ['--no-optional-locks', ...trusted, ...args],
      ownGroup,
    );
    if (status === 0) return decodePath(stdout);
    const wasInterrupted = signal && signal !== 'SIGKILL' && !error?.message.includes('ENOBUFS');
    if (wasInterrupted && attempt < MAX_ATTEMPTS) continue;
    throw new InputError(`git failed: ${stderr?.toString().trim() || error?.message || 'it was stopped'}`);
  }
}

const fields = (output: string): string[] => output.split('\0').filter(Boolean);

/** The folder of this working tree's own git data. */
export function gitFolder(root: string): string {
  return gitSync(['rev-parse', '--absolute-git-dir'], root).trim();
}

export function headCommit(root: string): string {
  return gitSync(['rev-parse', 'HEAD'], root).trim();
}

/** The paths that differ between two commits. A rename is a removal and an addition. */
export function pathsBetween(from: string, to: string, root: string): { files: string[]; submodules: string[] } {
  const rows = fields(gitSync(['diff-tree', '-r', '-z', '--no-renames', from, to], root));
  const paths = { files: [] as string[], submodules: [] as string[] };
  for (let at = 0; at < rows.length; at += 2) {
    const modes = rows[at]?.slice(1).split(' ', 2) ?? [];
    paths[modes.includes(SUBMODULE_MODE) ? 'submodules' : 'files'].push(rows[at + 1] ?? '');
  }
  return paths;
}

const HEAD_ROW = '# branch.oid ';
/** A path comes after 8 fields in an ordinary row, and after 10 in that of a conflict. */
const FIELDS_BEFORE_PATH: Record<string, number> = { 1: 8, u: 10 };

/** The commit that is checked out, and the tracked files with uncommitted changes, staged or not. */
export function readStatus(root: string): { head: string; edited: string[] } {
  const only = ['--no-ahead-behind', '--no-renames', '--untracked-files=no', '--ignore-submodules=all'];
  const rows = fields(gitSync(['status', '--porcelain=v2', '--branch', '-z', ...only], root));
  return {
    head: rows.find((row) => row.startsWith(HEAD_ROW))?.slice(HEAD_ROW.length) ?? '',
    edited: rows.flatMap((row) => {
      const skipped = FIELDS_BEFORE_PATH[row.charAt(0)];
      return skipped ? row.split(' ').slice(skipped).join(' ') : [];
    }),
  };
}

/** Every tracked file. `readStatus` never lists the `hidden` ones, which are `skip-worktree` or `assume-unchanged`. */
export function trackedPaths(root: string): { all: string[]; hidden: string[] } {
  const rows = fields(gitSync(['ls-files', '-z', '-v'], root));
  return {
    all: rows.map((row) => row.slice(2)),
    hidden: rows.flatMap((row) => (/^[Sa-z]/.test(row) ? row.slice(2) : [])),
  };
}

function untracked(root: string, ...flags: string[]): string[] {
  const excludes = NEVER_WORK.map((pattern) => `--exclude=${pattern}`);
  return fields(gitSync(['ls-files', '-z', '--others', '--exclude-standard', ...excludes, ...flags], root));
}

/** Files that git neither tracks nor ignores. A repository inside this one is left out. */
export function untrackedPaths(root: string): string[] {
  return untracked(root).filter((path) => !path.endsWith('/'));
}

/** The topmost folders that hold no tracked file, empty ones too. */
export function untrackedFolders(root: string): string[] {
  return untracked(root, '--directory').flatMap((path) => (path.endsWith('/') ? path.slice(0, -1) : []));
}

/**
 * Writes a commit's version of `paths` below `folder`, as a checkout would: with modes, links, line endings and filters.
 * A path that the commit lacks is skipped.
 */
export function exportFiles(commit: string, paths: string[], folder: string, root: string): void {
  if (paths.length === 0) return;
  const env = { GIT_INDEX_FILE: `${folder}.index` };
  const plain = ['core.splitIndex', 'core.sparseCheckout', 'core.fsmonitor'].flatMap((key) => ['-c', `${key}=false`]);
  gitSync([...plain, 'read-tree', commit], root, { env });
  const known = new Set(fields(gitSync([...plain, 'ls-files', '-z'], root, { env })));
  const input = paths.flatMap((path) => (known.has(path) ? `${path}\0` : [])).join('');
  gitSync([...plain, 'checkout-index', '--force', '-z', '--stdin', `--prefix=${join(folder, '/')}`], root, {
    env,
    input,
  });
}
