import { isOutcomeUnknown, rateLimitWaitMs, statusOf } from '../../github/errors.js';
import { InputError } from '../../model/errors.js';
import { wasRemoved } from '../../store/installations.js';
import type { JobFailure, QueuedJob } from '../../store/queue.js';
import type { ConfirmLease } from '../../store/worker.js';
import { NoAccess } from '../github/connection.js';
import { Paused } from '../github/pacer.js';
import { covers, describeTask, JOB_VERSION, type JobData } from '../jobs.js';
import { describeError } from '../log.js';
import type { Services } from '../services.js';
import { forget } from './forget.js';
import { perform } from './perform.js';

/** A bad token, a timeout and a conflict can all be temporary. */
const PASSING_STATUSES = [401, 408, 409];

async function whatNext(
  { outage, pacer }: Services,
  job: QueuedJob<JobData>,
  error: unknown,
): Promise<Omit<JobFailure, 'message'>> {
  // A job without a group is not held back by a paused installation, so it needs a time to wait until.
  const installationId = job.groupId ? Number(job.groupId) : undefined;
  if (error instanceof Paused) {
    const isHeld = installationId !== undefined && pacer.paused().includes(installationId);
    return { next: 'wait', until: isHeld ? undefined : error.until };
  }
  const wait = isOutcomeUnknown(error) ? await outage.waitMs() : undefined;
  if (wait !== undefined) {
    if (installationId === undefined) return { next: 'wait', until: new Date(Date.now() + wait) };
    await pacer.pause(installationId, wait);
    return { next: 'wait' };
  }
  const status = statusOf(error) ?? 500;
  const refused = status < 500 && !PASSING_STATUSES.includes(status) && rateLimitWaitMs(error) === undefined;
  return { next: refused || error instanceof InputError || error instanceof NoAccess ? 'hopeless' : 'retry' };
}

/** Returns the waiting jobs whose work it did too. */
async function attempt(
  services: Services,
  job: QueuedJob<JobData>,
  confirmLease: ConfirmLease,
): Promise<QueuedJob<JobData>[]> {
  if (job.data.v !== JOB_VERSION) throw new Error('A newer release stored this job, and only such a one can run it.');
  // Waiting jobs are listed before the issue is read, so that the read includes every change that they announce.
  const covered = (await services.queue.waitingBehind(job)).filter(
    ({ data }) => data.v === JOB_VERSION && covers(job.data, data),
  );
  try {
    const tasks = covered.map(({ data }) => data);
    await perform(services, job, tasks, confirmLease);
  } catch (error) {
    const { installationId } = job.data.repository;
    if (!(error instanceof NoAccess && installationId && (await wasRemoved(services.db, installationId)))) throw error;
    // The App was uninstalled before this event arrived, so delete what the event has stored.
    await forget(services, job.id, { kind: 'forget', repository: { installationId } });
    await services.queue.discard(job);
  }
  return covered;
}

/** Runs a job, and tells the queue, the log and the metrics how it went. */
export async function runJob(services: Services, job: QueuedJob<JobData>, confirmLease: ConfirmLease): Promise<void> {
  const { queue, log, metrics, outage } = services;
  const { kind } = job.data;
  const startedAt = performance.now();
  const facts = { job: job.id, task: describeTask(job.data), attempt: job.retryCount + 1 };
  try {
    const covered = await attempt(services, job, confirmLease);
    await queue.finish(job, covered);
    outage.noteSuccess();
    metrics.count('jobs_total', { kind, outcome: 'done' });
    metrics.count('jobs_total', { kind, outcome: 'coalesced' }, covered.length);
    log.info({ ...facts, coalesced: covered.length, ms: Math.round(performance.now() - startedAt) }, 'Job done');
  } catch (err) {
    const { next, until } = await whatNext(services, job, err);
    const outcome = job.retryCount >= job.retryLimit ? 'set_aside' : next === 'wait' ? 'postponed' : 'failed';
    metrics.count('jobs_total', { kind, outcome });
    if (outcome === 'set_aside') log.error({ ...facts, err }, 'Job set aside: see `proofgate jobs`');
    else if (outcome === 'failed') log.warn({ ...facts, err }, 'Job failed, and will be tried again');
    else log.info({ ...facts, reason: describeError(err) }, 'Job postponed');
    await queue.fail(job, { message: describeError(err), next, until });
  } finally {
    metrics.count('job_seconds_total', { kind }, (performance.now() - startedAt) / 1000);
  }
}
