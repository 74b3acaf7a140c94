import { join } from 'node:path';
import { builtFile } from '../files/package-file.js';
import { digest, type Overlay } from './checkout/file-state.js';
import type { Job } from './jobs.js';
import type { Command, Ending, Limits, WarmProcess } from './process/execute.js';
import type { WarmReply, WarmRequest } from './runners/warm/protocol.js';
import type { ProofSession } from './session.js';

interface Warm {
  process: WarmProcess;
  /** The digests of the swapped files at its last run. */
  seen: Map<string, string>;
}

/** Each takes hundreds of megabytes. */
const MAX_PROCESSES = 3;

const digestsOf = (overlay: Overlay): Map<string, string> =>
  new Map([...overlay].map(([path, state]) => [path, digest(state)]));

/** Keeps runners loaded between runs, since starting one takes longer than most tests do. */
export class WarmRunners {
  private readonly running = new Map<Job, Warm>();
  private readonly unfit = new Set<Job>();

  constructor(private readonly session: ProofSession) {}

  /** `undefined` where the job must be started anew. */
  async run(job: Job, command: Command, overlay: Overlay, limits: Limits): Promise<Ending | undefined> {
    if (!job.warm || this.unfit.has(job)) return undefined;
    const now = digestsOf(overlay);
    const warm = this.running.get(job) ?? this.start(job, job.warm, command, now);
    const swapped = [...now].flatMap(([path, state]) => (warm.seen.get(path) === state ? [] : path));
    // A runner remembers where each import leads.
    if (swapped.some((path) => [warm.seen.get(path), now.get(path)].includes(digest(undefined)))) return undefined;
    warm.seen = now;
    const request: WarmRequest = { argv: command.argv, swapped: swapped.map((path) => join(this.session.root, path)) };
    const { reply, ...ending } = await warm.process.request(JSON.stringify(request), limits);
    if (reply === undefined) {
      this.stop(job);
      return ending.stopped ? ending : undefined;
    }
    const { exitCode }: WarmReply = JSON.parse(reply);
    if (exitCode !== undefined) return { ...ending, exitCode };
    this.distrust(job);
    return undefined;
  }

  /** A process of its own for one run. Unlike Jest's command, it shows the tests none of Proofgate's flags in `process.argv`. */
  async runOnce(job: Job, command: Command, limits: Limits): Promise<Ending | undefined> {
    if (job.warm !== 'jest') return undefined;
    const process = this.launch(job.warm, command);
    const request: WarmRequest = { argv: command.argv, swapped: [] };
    const { reply, ...ending } = await process.request(JSON.stringify(request), limits).finally(() => process.stop());
    if (reply === undefined) return ending;
    const { exitCode }: WarmReply = JSON.parse(reply);
    return exitCode === undefined ? undefined : { ...ending, exitCode };
  }

  /** From now on the job is started anew each time. */
  distrust(job: Job): void {
    this.unfit.add(job);
    this.stop(job);
  }

  private launch(runner: string, { cwd, env }: Command): WarmProcess {
    return this.session.start({ argv: ['node', builtFile('warm-runner.js'), runner], cwd, env });
  }

  private start(job: Job, runner: string, command: Command, seen: Warm['seen']): Warm {
    const [oldest] = this.running.keys();
    if (oldest && this.running.size >= MAX_PROCESSES) this.stop(oldest);
    const warm = { process: this.launch(runner, command), seen };
    this.running.set(job, warm);
    return warm;
  }

  private stop(job: Job): void {
    this.running.get(job)?.process.stop();
    this.running.delete(job);
  }
}
