import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { isolatedEnv } from './processes.js';

/** The toolchains find their installations through the real home folder. */
export const TOOLCHAINS = {
  RUSTUP_HOME: process.env.RUSTUP_HOME ?? join(homedir(), '.rustup'),
  PYENV_ROOT: process.env.PYENV_ROOT ?? join(homedir(), '.pyenv'),
};

/** Skips a test whose toolchain is absent, and says so. The full check installs them all, so there it fails. */
export function needs({ skip }, ...command) {
  if (spawnSync(command[0], command.slice(1), { env: isolatedEnv(TOOLCHAINS) }).status === 0) return;
  const message = `Skipped: \`${command.join(' ')}\` does not work here.`;
  if (process.env.PROOFGATE_TEST_SLOW) throw new Error(message);
  console.warn(message);
  skip(message);
}
