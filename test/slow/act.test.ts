import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

// act looks for an outside address and binds servers to it, so it only ever runs where there is nothing but loopback.
const UNSHARE = [process.getuid() === 0 ? '-n' : '-rn', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

it('runs the workflows of `init`, and the released ones, under act', { timeout: 400_000 }, async () => {
  const { stdout } = await promisify(execFile)('unshare', [
    ...UNSHARE,
    process.execPath,
    '--import',
    'tsx',
    'test/act/cases.ts',
  ]);
  expect(stdout.match(/^ok /gm)).toHaveLength(8);
});
