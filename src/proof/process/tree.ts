import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

interface Process {
  pid: number;
  parent: number;
  group: number;
}

const hasProcFolder = (): boolean => existsSync('/proc/self/stat');
const ps = (...args: string[]): string => spawnSync('ps', args, { encoding: 'utf8' }).stdout?.trim() ?? '';

/** Empty for a process that has ended, or is another user's. */
function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The fields after the program's name: state, parent, group, and at 19 the start time. */
function statFields(pid: number): string[] {
  const stat = readProc(pid, 'stat');
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

/** `undefined` for a process that is not running. */
export function startTimeOf(pid: number): string | undefined {
  if (!hasProcFolder()) return ps('-o', 'lstart=', '-p', String(pid)) || undefined;
  const fields = statFields(pid);
  return fields[0] === 'Z' ? undefined : fields[19];
}

function listProcesses(): Process[] {
  const rows = hasProcFolder()
    ? readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) ? [[name, ...statFields(Number(name)).slice(1)]] : []))
    : ps('-A', '-o', 'pid=,ppid=,pgid=')
        .split('\n')
        .map((row) => row.trim().split(/\s+/));
  return rows.map(([pid, parent, group]) => ({ pid: Number(pid), parent: Number(parent), group: Number(group) }));
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}

/**
 * Ends a process group with all its descendants. A daemon has left both the group and its parent; on Linux it is found
 * by `mark`, which it inherited in its environment.
 */
export function killTree(leader: number, mark: string): void {
  const all = listProcesses();
  const isOurs = ({ pid, group }: Process): boolean =>
    group === leader || (pid !== process.pid && readProc(pid, 'environ').includes(mark));
  const doomed = new Set(all.filter(isOurs).map(({ pid }) => pid));
  for (const pid of doomed) for (const child of all) if (child.parent === pid) doomed.add(child.pid);
  for (const pid of [-leader, ...doomed]) kill(pid);
}
