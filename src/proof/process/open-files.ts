import { spawnSync } from 'node:child_process';
import { lstatSync, readdirSync, type Stats, statSync } from 'node:fs';
import { encodePath } from '../../git/path-bytes.js';
import { HAS_PROC_FOLDER, listPids, readProc } from './tree.js';

const OWNER_MAY_WRITE = 0o200;
const FILES_FOR_ONE_LSOF = 500;

const identity = ({ dev, ino }: Stats): string => `${dev} ${ino}`;

/** A file or a process may go at any moment, and another user's cannot be read. */
function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** A process that Proofgate started, such as a warm runner. In a nested proof, all carry the outer proof's mark. */
function isTestProcess(pid: number): boolean {
  const mark = /(?:^|\0)PROOFGATE_RUN=([^\0]*)/.exec(readProc(pid, 'environ'))?.[1];
  return mark !== undefined && mark !== process.env.PROOFGATE_RUN;
}

function writtenByProc(files: string[]): string[] {
  const identities = files.map((file) => attempt(() => identity(lstatSync(encodePath(file)))));
  const wanted = new Set(identities);
  const written = new Set<string | undefined>();
  for (const pid of listPids()) {
    for (const descriptor of attempt(() => readdirSync(`/proc/${pid}/fd`)) ?? []) {
      const link = `/proc/${pid}/fd/${descriptor}`;
      const target = attempt(() => identity(statSync(link)));
      if (!target || !wanted.has(target)) continue;
      // The link's own mode tells how the file was opened.
      if (attempt(() => lstatSync(link).mode & OWNER_MAY_WRITE) && !isTestProcess(pid)) written.add(target);
    }
  }
  return files.filter((_, index) => written.has(identities[index]));
}

export function writtenByLsof(files: string[]): string[] {
  const written = new Set<string | undefined>();
  for (let at = 0; at < files.length; at += FILES_FOR_ONE_LSOF) {
    const some = files.slice(at, at + FILES_FOR_ONE_LSOF);
    const { stdout } = spawnSync('lsof', ['-w', '-Fan', '--', ...some], { encoding: 'utf8' });
    for (const [, name] of (stdout ?? '').matchAll(/^a[wu]\nn(.*)$/gm)) written.add(name);
  }
  return files.filter((file) => written.has(file));
}

/** Those of these files that another program holds open for writing, such as a server's log or database. */
export function openForWriting(files: string[]): Set<string> {
  if (files.length === 0) return new Set();
  return new Set(HAS_PROC_FOLDER ? writtenByProc(files) : writtenByLsof(files));
}
