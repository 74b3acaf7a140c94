import { InputError } from '../model/errors.js';
import { BorrowedCheckout } from './checkout/borrowed-checkout.js';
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

export interface Session extends SessionOptions {
  checkout: BorrowedCheckout;
  execute(command: Command, limits?: Limits | number): Promise<Ending>;
  /** Starts a process for many runs. It ends with the session, at the latest. */
  start(command: Command): WarmProcess;
}

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

/** Lends the checkout to `work`, and gives it back however that ends: by a result, an error, a signal or an exit. */
export async function withSession<T>(options: SessionOptions, work: (session: Session) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') throw new InputError('prove needs Linux or macOS. On Windows, run it in WSL.');
  const stopper = new AbortController();
  const abort = (): void => stopper.abort(new InputError('The run was stopped.'));
  let checkout: BorrowedCheckout | undefined;
  let isRunning = false;

  function end(): void {
    try {
      abort();
      if (isRunning) checkout?.tidy();
    } catch {
      // Whatever the last run wrote stays. The swapped files must go back all the same.
    }
    try {
      checkout?.giveBack();
    } finally {
      process.off('exit', end);
      for (const name of ENDING_SIGNALS) process.off(name, endBySignal);
      options.signal?.removeEventListener('abort', abort);
    }
  }
  function endBySignal(name: NodeJS.Signals): void {
    end();
    process.kill(process.pid, name);
  }
  async function run(command: Command, given: Limits | number = {}): Promise<Ending> {
    const limits = typeof given === 'number' ? { seconds: given } : given;
    isRunning = true;
    const ending = await execute(command, { ...limits, seconds: limits.seconds ?? options.timeout }, stopper.signal);
    isRunning = false;
    return ending;
  }
  function startWarm(command: Command): WarmProcess {
    isRunning = true;
    return start(command, options.timeout, stopper.signal);
  }

  process.on('exit', end);
  for (const name of ENDING_SIGNALS) process.on(name, endBySignal);
  options.signal?.addEventListener('abort', abort);
  try {
    options.signal?.throwIfAborted();
    checkout = new BorrowedCheckout(options.root, options.warn ?? options.say);
    return await work({ ...options, checkout, execute: run, start: startWarm });
  } finally {
    end();
  }
}
