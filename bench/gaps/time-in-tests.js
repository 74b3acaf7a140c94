// Loaded into `prove` with `--import`. It prints how long the process did nothing but wait for a test runner.
import { subscribe } from 'node:diagnostics_channel';
import { basename } from 'node:path';

const running = new Set();
let [waitedMs, lastIdleMs] = [0, 0];

function account() {
  const { idle } = performance.eventLoopUtilization();
  const programs = [...running].map(({ spawnfile }) => basename(spawnfile ?? ''));
  if (programs.length > 0 && !programs.includes('git')) waitedMs += idle - lastIdleMs;
  lastIdleMs = idle;
}

subscribe('child_process', ({ process: child }) => {
  account();
  running.add(child);
  child.once('exit', () => {
    account();
    running.delete(child);
  });
});
process.on('exit', () => console.error(`\n${waitedMs / 1000}`));
