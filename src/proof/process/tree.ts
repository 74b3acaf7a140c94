import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

interface Process {
  pid: number;
  parent: number;
  group: number;
  /** Only `ps` gives it with the rest. */
  kilobytes?: number;
}

export const HAS_PROC_FOLDER = existsSync('/proc/self/stat');
/** Without `/proc`, each look starts `ps`. */
export const POLL_MS = HAS_PROC_FOLDER ? 50 : 500;
/** A process that is stuck in the kernel may never end. */
const MAX_KILL_MS = 2000;

const ps = (...args: string[]): string => spawnSync('ps', args, { encoding: 'utf8' }).stdout?.trim() ?? '';

/** Empty for a process that has ended, or is another user's. */
export function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The fields after the program's name: state, parent, group, and at 19 the start time. None once it has ended. */
function statFields(pid: number): string[] {
  const stat = readProc(pid, 'stat');
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return stat === '' || fields[0] === 'Z' ? [] : fields;
}

/** `undefined` for a process that is not running. */
export function startTimeOf(pid: number): string | undefined {
  return HAS_PROC_FOLDER ? statFields(pid)[19] : ps('-o', 'lstart=', '-p', String(pid)) || undefined;
}

export function listPids(): number[] {
  return HAS_PROC_FOLDER ? readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? Number(name) : [])) : [];
}

function listByPs(): Process[] {
  return ps('-A', '-o', 'state=,pid=,ppid=,pgid=,rss=')
    .split('\n')
    .flatMap((row) => {
      const [, pid = 0, parent = 0, group = 0, kilobytes] = row.trim().split(/\s+/).map(Number);
      return pid > 0 && !row.trim().startsWith('Z') ? { pid, parent, group, kilobytes } : [];
    });
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/**
 * A process group with all its descendants. A daemon has left both the group and its parent; on Linux it is found by
 * `mark`, which it inherited in its environment. Make the tree before its leader starts.
 */
export class ProcessTree {
  leader?: number;
  /** These are older than the leader, so they need never be read. That keeps a look cheap on a busy machine. */
  private strangers = new Set(listPids());

  constructor(private readonly mark: string) {}

  residentBytes(): number {
    const sizeOf = ({ pid, kilobytes }: Process): number =>
      kilobytes ?? Number(/^VmRSS:\s*(\d+)/m.exec(readProc(pid, 'status'))?.[1] ?? 0);
    return this.members().reduce((sum, member) => sum + sizeOf(member) * 1024, 0);
  }

  /** Returns once all have ended, so that none writes to a file afterwards. */
  kill(): void {
    if (!this.leader) return;
    const deadline = Date.now() + MAX_KILL_MS;
    let members = this.members();
    kill(-this.leader);
    while (members.length > 0 && Date.now() < deadline) {
      for (const { pid } of members) kill(pid);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      members = this.members();
    }
    // The system may now reuse its process id.
    this.leader = undefined;
  }

  private members(): Process[] {
    if (!this.leader) return [];
    const all = HAS_PROC_FOLDER ? this.newcomers() : listByPs();
    const members = new Set(
      all.filter(({ pid, group }) => group === this.leader || readProc(pid, 'environ').includes(this.mark)),
    );
    for (const { pid } of members) for (const child of all) if (child.parent === pid) members.add(child);
    return [...members];
  }

  private newcomers(): Process[] {
    const pids = listPids();
    this.strangers = new Set(pids.filter((pid) => this.strangers.has(pid)));
    return pids.flatMap((pid) => {
      const [, parent, group] = this.strangers.has(pid) ? [] : statFields(pid);
      return group ? { pid, parent: Number(parent), group: Number(group) } : [];
    });
  }
}
