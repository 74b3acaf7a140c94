import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** What is kept there is for its user alone. */
export const PRIVATE_FOLDER = { recursive: true, mode: 0o700 } as const;
export const PRIVATE_FILE = { mode: 0o600 } as const;

/** How long a clone's sessions are remembered: six weeks. */
export const MEMORY_KEPT_MS = 42 * 24 * 3_600_000;

export function stateFolder(...parts: string[]): string {
  const { PROOFGATE_STATE_DIR, XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const usual = (): string => join(XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), '.local', 'state'), 'proofgate');
  return resolve(PROOFGATE_STATE_DIR || usual(), ...parts);
}

/** A file name that stands for a text without showing it: FNV-1a, since loading `node:crypto` would slow every hook. */
export function nameFor(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of Buffer.from(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}

export interface Clone {
  root: string;
  /** Shared by the clone's worktrees. Its path is never stored. */
  key: string;
}

function gitFolderOf(root: string): string {
  const path = join(root, '.git');
  if (statSync(path).isDirectory()) return path;
  const linked = readFileSync(path, 'utf8').replace('gitdir:', '').trim();
  return resolve(root, linked).replace(/[\\/]worktrees[\\/][^\\/]+$/, '');
}

/** The checkout around a folder, or else the folder itself. Found without starting git, for the sake of hooks. */
export function findClone(folder: string): Clone {
  const start = realpathSync(folder);
  for (let root = start; ; root = dirname(root)) {
    if (existsSync(join(root, '.git'))) return { root, key: nameFor(gitFolderOf(root)) };
    if (dirname(root) === root) return { root: start, key: nameFor(start) };
  }
}
