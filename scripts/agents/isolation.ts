import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';

// Each agent calls home by default, and would pick up a real key from the environment or the home folder.

export const PATH = `${dirname(process.execPath)}:/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin`;

/** Runs this script again in a new network namespace, with an emptied environment. Gives its exit code. */
export function rerunIsolated(flag: string): number {
  const script = [process.execPath, ...process.execArgv, ...process.argv.slice(1), flag];
  const { status, error } = spawnSync(
    'unshare',
    ['--map-root-user', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh', ...script],
    { env: { PATH }, stdio: 'inherit' },
  );
  if (error) throw new Error(`No agent was run: this needs Linux with \`unshare\` and \`ip\` (${error.message}).`);
  return status ?? 1;
}

/** Asks the kernel, so that no flag or variable can stand in for the namespace. */
export function assertOnlyLoopback(): void {
  const devices = readFileSync('/proc/self/net/dev', 'utf8').match(/[^\s:]+(?=:)/g) ?? [];
  const others = devices.filter((name) => name !== 'lo');
  if (others.length > 0)
    throw new Error(`No agent was run: this network has more than loopback (${others.join(', ')}).`);
}
