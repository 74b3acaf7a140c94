import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';

// act looks for an outside address and binds servers to it, so it only ever runs where there is nothing but loopback.
const UNSHARE = [process.getuid() === 0 ? '-n' : '-rn', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

const inNamespace = (...command) => promisify(execFile)('unshare', [...UNSHARE, ...command]);

const explain = (need) => (error) => {
  throw new Error(`act was not run. ${need}\n${error.stderr || error.message}`);
};

it('runs the workflows of `init`, and the released ones, under act', { timeout: 400_000 }, async () => {
  await inNamespace('true').catch(
    explain('It needs a network namespace: Linux with `unshare` and `ip`, and SYS_ADMIN and NET_ADMIN in a container.'),
  );
  await inNamespace('sh', '-c', 'command -v act').catch(explain('It is not on the PATH. `.ci/run` installs it.'));
  const { stdout } = await inNamespace(process.execPath, '--import', 'tsx', 'test/act/cases.ts');
  expect(stdout.match(/^ok /gm)).toHaveLength(8);
});
