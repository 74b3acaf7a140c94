import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { testEnvironment } from './environment.js';
import { killTree } from './tree.js';

export interface Command {
  /** The program and its arguments, none of which is read as shell. */
  argv: string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface Ending {
  /** Absent if it was stopped at the timeout. */
  exitCode?: number;
  stdout: string;
  /** Both streams, in the order of their arrival. */
  output: string;
}

export const NOT_FOUND = 127;
const KILLED = 137;
const MAX_OUTPUT_CHARS = 64 * 1024 * 1024;
/** How long to wait for the last output, where a process that escaped holds the pipes open. */
const DRAIN_MS = 1000;
/** Descriptor 3 closes when Proofgate dies, even by `kill -9`, and the tests then die with it. */
const WITH_WATCHDOG = '(read -r _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" 3<&-';

/** Runs a pull request's code. Its output is captured and never printed. `signal` ends it at once, synchronously. */
export function execute({ argv, cwd, env }: Command, seconds: number, signal: AbortSignal): Promise<Ending> {
  signal.throwIfAborted();
  const mark = randomUUID();
  const child = spawn('/bin/sh', ['-c', WITH_WATCHDOG, 'sh', ...argv], {
    cwd,
    env: { ...testEnvironment(process.env), ...env, PWD: cwd, PROOFGATE_RUN: mark },
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const captured = { stdout: '', output: '' };
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      if (captured.output.length > MAX_OUTPUT_CHARS) return;
      captured.output += text;
      if (stream === child.stdout) captured.stdout += text;
    });
  }
  const stop = (): void => {
    if (child.pid) killTree(child.pid, mark);
  };
  let hasTimedOut = false;
  const timer = setTimeout(() => {
    hasTimedOut = true;
    stop();
  }, seconds * 1000);
  signal.addEventListener('abort', stop);

  return new Promise<Ending>((resolve, reject) => {
    child.on('error', reject);
    child.on('exit', () => {
      clearTimeout(timer);
      // A server that a test left running would answer the next run with this run's code.
      stop();
      setTimeout(() => {
        for (const stream of child.stdio) stream?.destroy();
      }, DRAIN_MS).unref();
    });
    child.on('close', (code) => {
      if (signal.aborted) reject(signal.reason);
      else resolve({ exitCode: hasTimedOut ? undefined : (code ?? KILLED), ...captured });
    });
  }).finally(() => {
    clearTimeout(timer);
    signal.removeEventListener('abort', stop);
  });
}
