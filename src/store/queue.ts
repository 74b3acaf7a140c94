import { createHash } from 'node:crypto';
import { type JobWithMetadata, PgBoss } from 'pg-boss';
import type { Engine } from './engine.js';
import { storable } from './storable.js';

export const WORK = 'work';
export const SET_ASIDE = 'set-aside';
/** A job whose process has been silent for this long goes to another. */
export const LEASE_SECONDS = 15;
const DAY_SECONDS = 86_400;
/** How far the database's clock may be behind. */
const CLOCK_SKEW_MS = 60_000;
/** The retries left to a job that GitHub has refused outright. */
const HOPELESS_RETRIES = 2;

const WORK_OPTIONS = {
  // About four and a half minutes in all.
  retryLimit: 12,
  retryDelay: 1,
  retryBackoff: true,
  retryDelayMax: 30,
  heartbeatSeconds: LEASE_SECONDS,
  expireInSeconds: 900,
  retentionSeconds: 90 * DAY_SECONDS,
  // Finished jobs are kept to recognise repeated deliveries, which GitHub can send for 7 days.
  deleteAfterSeconds: 7 * DAY_SECONDS,
  deadLetter: SET_ASIDE,
};

export interface NewJob<T> {
  /** A job with the identity of an earlier one is dropped. */
  identity: string;
  /** One job at a time runs for each key. */
  key: string;
  /** Groups share the workers fairly, and can be paused. */
  group?: string;
  priority?: number;
  startAfter?: Date;
  data: T;
}

export type QueuedJob<T> = JobWithMetadata<T>;

export interface JobFailure {
  message: string;
  /** `wait` costs no attempt, `retry` one, and `hopeless` all but a few. */
  next: 'wait' | 'retry' | 'hopeless';
  /** When to run the job again. Without it the job is ready at once, and waits only while its group is paused. */
  until?: Date;
}

export function jobId(identity: string): string {
  const hex = createHash('sha256').update(identity).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}

/** The App's use of pg-boss. Under its `singleton` policy, a job that waits for a retry holds back no other. */
export class Queue<T extends object> {
  /** Called once a job is stored, so that this process need not wait for its next poll. */
  onAdded: (group: string | undefined) => void = () => {};

  private constructor(readonly boss: PgBoss) {}

  static async open<T extends object>(engine: Engine, onError: (error: unknown) => void): Promise<Queue<T>> {
    const alone = engine.name === 'pglite';
    const supervision = alone ? 30 : 5;
    const boss = new PgBoss({
      db: engine.connection,
      backend: engine.name,
      schedule: false,
      registerInstance: false,
      openTelemetry: { enabled: false },
      superviseIntervalSeconds: supervision,
      monitorIntervalSeconds: supervision,
      maintenanceIntervalSeconds: 3600,
    });
    await boss.on('error', onError).start();
    await boss.createQueue(SET_ASIDE, { retentionSeconds: 90 * DAY_SECONDS });
    await boss.createQueue(WORK, { policy: 'singleton', ...WORK_OPTIONS });
    if (alone) {
      // Nobody else can have this database, so whatever is active was left by a process that died.
      const { rows } = await engine.connection.executeSql("SELECT id FROM pgboss.job WHERE state = 'active'");
      for (const { id } of rows) await boss.fail(WORK, id, { message: 'The process ended during the job.' });
    }
    return new Queue(boss);
  }

  /** Stores all of the jobs or none. */
  async add(jobs: NewJob<T>[]): Promise<void> {
    if (jobs.length === 0) return;
    const distinct = new Map(jobs.map((job) => [job.identity, job]));
    const rows = [...distinct.values()].map(({ identity, key, group, data, ...timing }) => ({
      ...timing,
      id: jobId(identity),
      singletonKey: key,
      group: group === undefined ? undefined : { id: group },
      data,
    }));
    await this.boss.insert(WORK, storable(rows));
    for (const { group, startAfter } of jobs) if (!startAfter) this.onAdded(group);
  }

  /** Whether a job with this identity was ever stored, as far back as jobs are kept. */
  async has(identity: string): Promise<boolean> {
    return (await this.boss.findJobs(WORK, { id: jobId(identity) })).length > 0;
  }

  async take(ignoreGroups: string[]): Promise<QueuedJob<T> | undefined> {
    return (await this.boss.fetch<T>(WORK, { includeMetadata: true, ignoreGroups }))[0];
  }

  /** The jobs that wait under the same key, oldest first. None of them can start while `job` is active. */
  waitingBehind(job: QueuedJob<T>): Promise<QueuedJob<T>[]> {
    return this.boss.findJobs<T>(WORK, { key: job.singletonKey ?? '', queued: true });
  }

  /** Renews the lease. False if the job has gone to another process, or has been deleted. */
  async renew(job: QueuedJob<T>): Promise<boolean> {
    return (await this.boss.touch(WORK, job)).affected > 0;
  }

  /** Finishes a job, and the waiting ones whose work it has done too. */
  async finish(job: QueuedJob<T>, covered: QueuedJob<T>[]): Promise<void> {
    const ids = covered.map(({ id }) => id);
    if (ids.length > 0) await this.boss.complete(WORK, ids, null, { includeQueued: true });
    await this.boss.complete(WORK, job);
  }

  async fail(job: QueuedJob<T>, failure: JobFailure): Promise<void> {
    const { id, retryCount, retryLimit } = job;
    if ((await this.boss.fail(WORK, job, storable(failure))).affected === 0) return;
    if (failure.next === 'wait') {
      await this.boss.update(WORK, undefined, {
        id,
        retryLimit: retryLimit + 1,
        startAfter: failure.until ?? new Date(Date.now() - CLOCK_SKEW_MS),
      });
    } else if (failure.next === 'hopeless' && retryLimit > retryCount + HOPELESS_RETRIES) {
      await this.boss.update(WORK, undefined, { id, retryLimit: retryCount + HOPELESS_RETRIES });
    }
  }

  /** Deletes a job, and so the text in it. */
  async discard(job: QueuedJob<T>): Promise<void> {
    await this.boss.deleteJob(WORK, job);
  }

  close(): Promise<void> {
    return this.boss.stop({ close: false });
  }
}
