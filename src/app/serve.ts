import { setFlagsFromString } from 'node:v8';
import { loadDotEnv } from './environment.js';
import { register } from './registration/server.js';
import { readSettings } from './settings.js';
import { runApp } from './start.js';

/** `proofgate serve`: registers an App if there is none, and runs it until the process is told to stop. */
export async function serve(): Promise<void> {
  loadDotEnv();
  const stop = new AbortController();
  // Not `once`: npm passes on a signal that the whole process group has had already.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());
  if (!readSettings()) await register(stop.signal);
  const settings = readSettings();
  // Where memory is plentiful, V8 would let the heap reach four times what is in use, and seldom give any back.
  for (const flag of ['--heap-growing-percent=20', '--optimize-for-size']) setFlagsFromString(flag);
  if (settings && !stop.signal.aborted) await runApp(settings, stop.signal);
  // A job that outlasted the grace period has been handed back, and must not go on here.
  process.exit(0);
}
