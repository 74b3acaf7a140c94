import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { InputError } from '../model/errors.js';

/** The shortest limit on a socket's path, that of macOS. */
const MAX_SOCKET_PATH_BYTES = 103;

/** In the folder itself if possible, where containers that share the volume see it too. */
function socketPath(folder: string): string {
  const name = `proofgate-${createHash('sha256').update(folder).digest('hex').slice(0, 32)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, 'lock');
  // Not the temporary folder of the environment, on which two processes might disagree.
  return Buffer.byteLength(inside) <= MAX_SOCKET_PATH_BYTES ? inside : `/tmp/${name}`;
}

async function isAnswered(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ENOENT', 'ECONNREFUSED', 'ENOTSOCK'].includes(String((error as NodeJS.ErrnoException).code));
  } finally {
    socket.destroy();
  }
}

/**
 * Keeps other processes out of a folder, and returns the way to let go. The lock is a listening socket: the kernel
 * answers it for as long as its owner lives, however busy, and not a moment longer. A timestamp can do neither.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const real = await realpath(folder);
  const path = socketPath(real);
  // Two processes that find the same dead socket must not both replace it.
  const endTakeover = await lock(real, {
    lockfilePath: join(real, 'lock.takeover'),
    stale: 5000,
    retries: { retries: 50, factor: 1, minTimeout: 200 },
  });
  try {
    if (await isAnswered(path)) {
      throw new InputError(
        `The data folder ${folder} is locked: another Proofgate process is using it. ` +
          'Stop that one, or set DATABASE_URL to run several on PostgreSQL.',
      );
    }
    if (process.platform !== 'win32') await rm(path, { force: true });
    const server = createServer((socket) => socket.destroy()).unref();
    await once(server.listen(path), 'listening');
    return async () => void (await once(server.close(), 'close'));
  } finally {
    await endTakeover();
  }
}
