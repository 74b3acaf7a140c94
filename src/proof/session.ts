import { setImmediate, setTimeout } from 'node:timers/promises';
import { InputError, messageOf } from '../model/errors.js';
import { plainText } from '../text/escape.js';
import { BorrowedCheckout } from './checkout/borrowed-checkout.js';
import { explainDiskError } from './checkout/finish.js';
import { claim } from './checkout/recover.js';
import { type Command, type Ending, execute, type Limits, start, type WarmProcess } from './process/execute.js';

export interface SessionOptions {
  root: string;
  /** The most seconds for one command. */
  timeout: number;
  /** Takes a line of progress. It may hold file names, so escape it. */
  say(text: string): void;
  /** Takes what the person must know about their files. `say` does, where this is absent. */
  warn?(text: string): void;
  signal?: AbortSignal;
}

export interface ProofSession extends SessionOptions {
  checkout: BorrowedCheckout;
  execute(command: Command, limits?: Limits): Promise<Ending>;
  /** Starts a process for many runs. It ends with the session, at the latest. */
  start(command: Command): WarmProcess;
}

/** The signals that end a process, and that a program can act on. */
export const ENDING_SIGNALS = [
  'SIGINT',
  'SIGTERM',
  'SIGHUP',
  'SIGQUIT',
  'SIGABRT',
  'SIGALRM',
  'SIGUSR2',
  'SIGVTALRM',
  'SIGXCPU',
] as const;
/** A signal takes a moment to end the process where it dumps core, or where a library listens for it too. */
const SIGNAL_MS = 1000;

function refuseWindows(): void {
  if (process.platform === 'win32') throw new InputError('prove needs Linux or macOS. On Windows, run it in WSL.');
}

function openSession(options: SessionOptions, checkout: BorrowedCheckout, signal: AbortSignal): ProofSession {
  async function run<T>(begin: () => Promise<T>): Promise<T> {
    signal.throwIfAborted();
    checkout.expectWrites();
    const ending = await begin();
    // The news of its last writes may still wait in the event loop, and `tidy` goes by it.
    await setImmediate();
    signal.throwIfAborted();
    return ending;
  }
  return {
    ...options,
    checkout,
    execute(command, limits = {}) {
      return run(() => execute(command, { ...limits, seconds: limits.seconds ?? options.timeout }, signal));
    },
    start(command) {
      checkout.expectWrites();
      const warm = start(command, options.timeout, signal);
      return {
        get isRunning() {
          return warm.isRunning;
        },
        request: (line, limits) => run(() => warm.request(line, limits)),
        stop: warm.stop,
      };
    },
  };
}

/** Lends the checkout to `work`, and gives it back however that ends: by a result, an error, a signal or an exit. */
export async function withSession<T>(options: SessionOptions, work: (session: ProofSession) => Promise<T>): Promise<T> {
  refuseWindows();
  let warn = options.warn ?? options.say;
  const stopper = new AbortController();
  const abort = (): void => stopper.abort(new InputError('The run was stopped.'));
  let checkout: BorrowedCheckout | undefined;
  let dying: Promise<void> | undefined;

  /** The handlers stay until the files are back, so that a second Ctrl-C cannot cut that short. */
  function end(): void {
    try {
      abort();
      checkout?.giveBack();
    } finally {
      process.off('exit', endAloud);
      for (const name of ENDING_SIGNALS) process.off(name, endBySignal);
      options.signal?.removeEventListener('abort', abort);
    }
  }
  /** Nobody is left to catch an error here. */
  function endAloud(): void {
    // A caller that collects warnings will never get to pass them on.
    if (options.warn) warn = (text) => process.stderr.write(`${plainText(text)}\n`);
    abort();
    try {
      checkout?.giveBack();
    } catch (error) {
      warn(messageOf(error));
    }
    end();
  }
  function endBySignal(name: NodeJS.Signals): void {
    endAloud();
    process.kill(process.pid, name);
    dying = setTimeout(SIGNAL_MS);
  }

  process.on('exit', endAloud);
  for (const name of ENDING_SIGNALS) process.on(name, endBySignal);
  options.signal?.addEventListener('abort', abort);
  try {
    options.signal?.throwIfAborted();
    checkout = new BorrowedCheckout(options.root, (text) => warn(text));
    return await work(openSession(options, checkout, stopper.signal));
  } catch (error) {
    throw explainDiskError(error);
  } finally {
    end();
    // No error may be printed after the last words.
    await dying;
  }
}

/** Puts back the files of a run that was killed. It starts no journal of its own, so it works on a full disk. */
export async function restoreCheckout(root: string, say: SessionOptions['say']): Promise<void> {
  refuseWindows();
  claim(root, say).unlock();
}
