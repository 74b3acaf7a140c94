import { splitLines } from './output.js';
import { TestProcess } from './test-process.js';

export interface Command {
  /** The program and its arguments, none of which is read as shell. */
  argv: string[];
  cwd: string;
  env?: Record<string, string>;
}

export interface Limits {
  seconds?: number;
  /** For the resident size of the whole process tree. It is polled, since a limit on address space breaks Node and Go. */
  memoryBytes?: number;
  /** Is given each line of both streams. The process is stopped once it returns true. */
  stopWhen?: (line: string) => boolean;
}

export type Stop = 'timeout' | 'memory' | 'asked';

export interface Ending {
  /** Absent if it was stopped. After a signal it is 128 plus the signal's number, as in a shell. */
  exitCode?: number;
  /** Why Proofgate stopped it. */
  stopped?: Stop;
  /** The signal that it died of, where Proofgate sent none. */
  signal?: string;
  stdout: string;
  /** Both streams, in the order of their arrival. */
  output: string;
  /** The middle of `output` is missing. `stdout` has a limit of its own, so it may still be whole. */
  wasCut: boolean;
  /** The largest resident size that was seen. It is 0 for a run that ended before the first look. */
  peakBytes: number;
}

/** Without a `reply` the process has ended, and the rest says why. */
export type ProcessReply = Ending & { reply?: string };

/** A process that stays for many runs. It reads a line from `CHANNEL_FD`, and writes one line back to it. */
export interface WarmProcess {
  readonly isRunning: boolean;
  /** One at a time. A limit that is passed ends the process. */
  request(line: string, limits?: Limits): Promise<ProcessReply>;
  stop(): void;
}

export const NOT_FOUND = 127;

/** Runs a pull request's code to its end. */
export function execute(command: Command, limits: Limits, signal: AbortSignal): Promise<Ending> {
  return new TestProcess(command, signal).watch(limits);
}

/** `timeout` is the most seconds for a request that names none. */
export function start(command: Command, timeout: number, signal: AbortSignal): WarmProcess {
  const running = new TestProcess(command, signal, { hasChannel: true });
  let onReply: ((line: string) => void) | undefined;
  const readLines = splitLines((line) => onReply?.(line));
  // A write to a process that has ended fails, and the answer tells how it ended.
  running.channel.on('error', () => {});
  running.channel.setEncoding('utf8').on('data', readLines);

  async function request(line: string, limits: Limits = {}): Promise<ProcessReply> {
    if (onReply || line.includes('\n')) throw new Error('A warm process takes one line at a time.');
    let reply: string | undefined;
    const replied = new Promise<void>((resolve) => {
      onReply = (text) => {
        reply ??= text;
        // What it printed before the reply may still wait in another pipe.
        setImmediate(resolve);
      };
    });
    running.channel.write(`${line}\n`);
    try {
      const ending = await running.watch({ ...limits, seconds: limits.seconds ?? timeout }, replied);
      return { ...ending, reply };
    } finally {
      onReply = undefined;
    }
  }
  return {
    get isRunning(): boolean {
      return running.isRunning;
    },
    request,
    stop: () => running.stop('asked'),
  };
}
