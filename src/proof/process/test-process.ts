import { type ChildProcess, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { constants } from 'node:os';
import type { Duplex } from 'node:stream';
import { testEnvironment } from './environment.js';
import type { Command, Ending, Limits, Stop } from './execute.js';
import { Capture, splitLines } from './output.js';
import { POLL_MS, ProcessTree } from './tree.js';

/** The descriptor on which a warm process reads requests and writes replies. */
export const CHANNEL_FD = 3;
/** How long to wait for the last output, where a process that escaped holds the pipes open. */
const DRAIN_MS = 1000;
/** Descriptor 4 closes when Proofgate dies, even by `kill -9`, and the tests then die with it. */
const WITH_WATCHDOG = '(read -r _ <&4; kill -9 0) >/dev/null 2>&1 3<&- & exec "$@" 4<&-';

/** A pull request's code, running. Its output is captured and never printed. `signal` ends it at once, synchronously. */
export class TestProcess {
  private readonly child: ChildProcess;
  private readonly tree: ProcessTree;
  private readonly closed: Promise<void>;
  private captured = { stdout: new Capture(), output: new Capture() };
  private stopWhen: Limits['stopWhen'];
  private stopped?: Stop;

  constructor(
    { argv, cwd, env }: Command,
    private readonly signal: AbortSignal,
    { hasChannel = false } = {},
  ) {
    signal.throwIfAborted();
    const mark = randomUUID();
    this.tree = new ProcessTree(mark);
    this.child = spawn('/bin/sh', ['-c', WITH_WATCHDOG, 'sh', ...argv], {
      cwd,
      env: { ...testEnvironment(process.env), ...env, PWD: cwd, PROOFGATE_RUN: mark },
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe', hasChannel ? 'pipe' : 'ignore', 'pipe'],
    });
    this.tree.leader = this.child.pid;
    this.capture();
    this.closed = this.untilClosed();
    // A failure to start is thrown by `watch`, which may be called much later.
    this.closed.catch(() => {});
  }

  get channel(): Duplex {
    return this.child.stdio[CHANNEL_FD] as Duplex;
  }

  get isRunning(): boolean {
    return this.tree.leader !== undefined;
  }

  stop(why: Stop): void {
    if (this.isRunning) this.stopped = why;
    this.tree.kill();
  }

  /** Holds it to `limits` until it ends, or until `done`. The output is what it printed since the last call. */
  async watch({ seconds, memoryBytes = Infinity, stopWhen }: Limits, done?: Promise<void>): Promise<Ending> {
    let peakBytes = 0;
    this.stopWhen = stopWhen;
    const timer = seconds === undefined ? undefined : setTimeout(() => this.stop('timeout'), seconds * 1000);
    const poll = setInterval(() => {
      peakBytes = Math.max(peakBytes, this.tree.residentBytes());
      if (peakBytes > memoryBytes) this.stop('memory');
    }, POLL_MS);
    try {
      await Promise.race([this.closed, done ?? this.closed]);
    } finally {
      clearTimeout(timer);
      clearInterval(poll);
      this.stopWhen = undefined;
    }
    this.signal.throwIfAborted();
    const { stdout, output } = this.captured;
    this.captured = { stdout: new Capture(), output: new Capture() };
    return { ...this.howItEnded(), stdout: stdout.text, output: output.text, wasCut: output.wasCut, peakBytes };
  }

  private howItEnded(): Pick<Ending, 'exitCode' | 'signal' | 'stopped'> {
    const { exitCode, signalCode } = this.child;
    if (this.stopped) return { stopped: this.stopped };
    if (signalCode) return { exitCode: 128 + constants.signals[signalCode], signal: signalCode };
    return { exitCode: exitCode ?? undefined };
  }

  private capture(): void {
    for (const stream of [this.child.stdout, this.child.stderr]) {
      const readLines = splitLines((line) => {
        if (this.isRunning && this.stopWhen?.(line)) this.stop('asked');
      });
      stream?.setEncoding('utf8').on('data', (text: string) => {
        this.captured.output.add(text);
        if (stream === this.child.stdout) this.captured.stdout.add(text);
        if (this.stopWhen) readLines(text);
      });
    }
  }

  private untilClosed(): Promise<void> {
    const abort = (): void => this.stop('asked');
    this.signal.addEventListener('abort', abort);
    this.child.on('exit', () => {
      // A server that a test left running would answer the next run with this run's code.
      this.tree.kill();
      setTimeout(() => {
        for (const stream of this.child.stdio) stream?.destroy();
      }, DRAIN_MS).unref();
    });
    return new Promise<void>((resolve, reject) => {
      this.child.on('error', reject).on('close', () => resolve());
    }).finally(() => this.signal.removeEventListener('abort', abort));
  }
}
