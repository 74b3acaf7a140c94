import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises';
import { LEASE_SECONDS, type Queue, type QueuedJob } from './queue.js';

const POLL_MS = 500;
const POLL_AFTER_ERROR_MS = 5000;
/** Webhooks closer together than this are a burst. The worker pauses for it, because their senders wait for an answer. */
const BURST_GAP_MS = 25;
const LONGEST_GIVING_WAY_MS = 250;
const RENEW_MS = (LEASE_SECONDS * 1000) / 3;

/** Throws unless the job is still this process's own, and will be for some seconds. Call it before each write. */
export type ConfirmLease = () => Promise<void>;

export interface WorkerOptions<T> {
  /** Runs a job, and finishes or fails it. */
  run(job: QueuedJob<T>, confirmLease: ConfirmLease): Promise<void>;
  pausedGroups(): string[];
  /** Called before each poll. */
  beforePoll(): Promise<void>;
  onError(error: unknown): void;
  concurrency: number;
  concurrencyPerGroup: number;
}

/** Takes jobs from the queue. pg-boss's own `work` cannot pass over a paused group, and wakes every slot per job. */
export class Worker<T extends object> {
  private readonly running = new Map<QueuedJob<T>, Promise<void>>();
  private taking: Promise<void> | undefined;
  /** How many more times to ask for a job before resting. */
  private asks = 0;
  private lastAddedAt = 0;
  private stopped = false;

  constructor(
    private readonly queue: Queue<T>,
    private readonly options: WorkerOptions<T>,
  ) {}

  start(): void {
    this.queue.onAdded = (group) => {
      this.lastAddedAt = Date.now();
      this.wake(group);
    };
    void this.poll();
  }

  /** Takes no more, waits for the jobs in hand, and hands back those that outlast `graceMs`. */
  async stop(graceMs: number): Promise<void> {
    this.stopped = true;
    const finished = Promise.resolve(this.taking).then(() => Promise.all(this.running.values()));
    await Promise.race([finished, sleep(graceMs, undefined, { ref: false })]);
    const unfinished = [...this.running.keys()];
    this.running.clear();
    for (const job of unfinished) await this.queue.fail(job, { message: 'The process was stopped.', next: 'retry' });
  }

  private async poll(): Promise<void> {
    while (!this.stopped) {
      let rest = POLL_MS;
      try {
        await this.options.beforePoll();
        this.wake();
      } catch (error) {
        this.options.onError(error);
        rest = POLL_AFTER_ERROR_MS;
      }
      await sleep(rest, undefined, { ref: false });
    }
  }

  private closedGroups(): string[] {
    const counts = new Map<string, number>();
    for (const { groupId } of this.running.keys()) if (groupId) counts.set(groupId, (counts.get(groupId) ?? 0) + 1);
    const full = [...counts].filter(([, count]) => count >= this.options.concurrencyPerGroup);
    return [...full.map(([group]) => group), ...this.options.pausedGroups()];
  }

  /** Skips groups that are paused or full: scanning past their waiting jobs is slow. */
  private wake(group?: string | null): void {
    if (this.stopped || (group && this.closedGroups().includes(group))) return;
    this.asks++;
    this.taking ??= this.takeJobs();
  }

  private async giveWayToBurst(): Promise<void> {
    // PGlite answers without a turn of the event loop, so requests would not even be read between two takes.
    await breathe();
    const deadline = Date.now() + LONGEST_GIVING_WAY_MS;
    while (Date.now() < Math.min(this.lastAddedAt + BURST_GAP_MS, deadline)) await sleep(BURST_GAP_MS);
  }

  private async takeJobs(): Promise<void> {
    try {
      for (;;) {
        await this.giveWayToBurst();
        if (this.asks === 0 || this.stopped || this.running.size >= this.options.concurrency) break;
        const asked = this.asks--;
        const job = await this.queue.take(this.closedGroups());
        if (job) {
          this.running.set(job, this.work(job));
          if (this.asks === 0) this.wake(job.groupId);
        } else this.asks -= asked - 1;
      }
    } catch (error) {
      this.options.onError(error);
    }
    this.asks = 0;
    this.taking = undefined;
  }

  private async work(job: QueuedJob<T>): Promise<void> {
    let renewedAt = Date.now();
    const release = (): void => {
      clearInterval(heartbeat);
      if (this.running.delete(job)) this.wake(job.groupId);
    };
    const renew = async (): Promise<void> => {
      const askedAt = Date.now();
      if (await this.queue.renew(job)) renewedAt = askedAt;
      // The job has expired or gone to another process. Free its slot, even if it still hangs here.
      else release();
    };
    const confirmLease = async (): Promise<void> => {
      if (Date.now() - renewedAt > RENEW_MS) await renew();
      if (!this.running.has(job)) throw new Error('The job is no longer held by this process.');
    };
    const heartbeat = setInterval(() => renew().catch(this.options.onError), RENEW_MS).unref();
    // A job that cannot even be marked as failed comes back when its lease runs out.
    await this.options.run(job, confirmLease).catch(this.options.onError);
    release();
  }
}
