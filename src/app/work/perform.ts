import { randomUUID } from 'node:crypto';
import { handleIssueEvent } from '../../commands/dispatch.js';
import { withCommands } from '../../commands/table.js';
import { fileReport } from '../../failure-reports/filing/file-report.js';
import { refreshBlockedBy, refreshIssue } from '../../issues/live/events.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { neighboursElsewhere } from '../../planning/neighbours.js';
import { deleteIssue, saveIssues } from '../../store/issues.js';
import { deleteJobsBefore } from '../../store/job-table.js';
import type { QueuedJob } from '../../store/queue.js';
import { dropReport, holdReport, markFiled } from '../../store/reports.js';
import type { StoredRepository } from '../../store/repositories.js';
import { isRevoked } from '../../store/revoked-keys.js';
import type { ConfirmLease } from '../../store/worker.js';
import { readRevocations } from '../configs.js';
import { connect } from '../github/connection.js';
import { type JobData, type RepositoryTask, toJob } from '../jobs.js';
import { locate, lookUp, NotInstalled, Renamed } from '../locate.js';
import { indexPulls, queueIndexPulls } from '../rivals/fill-index.js';
import { forgetPull, judgeLinked } from '../rivals/indexed-rivals.js';
import type { Services } from '../services.js';
import { forget } from './forget.js';
import { indexPage, queuePage } from './index-page.js';
import { gateContext, referenceTo, type Visit } from './visit.js';
import { watchCommit, watchPullRequest } from './watch-commit.js';

/** Queues a refresh of the issues in other repositories that wait for this one, where the App is installed. */
async function refreshElsewhere({ services, repo }: Visit, closed: number): Promise<void> {
  for (const { elsewhere, number } of await neighboursElsewhere(repo, closed)) {
    try {
      const repository = referenceTo(await lookUp(services, elsewhere.toLowerCase()));
      await services.queue.add([toJob(randomUUID(), { kind: 'refresh', repository, number })]);
    } catch (error) {
      if (!(error instanceof NotInstalled)) throw error;
    }
  }
}

/** Each label that the App sets comes back as a webhook, which is not worth a look at the config. */
async function isEcho({ repo }: Visit, { action, sender }: IssueEvent): Promise<boolean> {
  return action.endsWith('labeled') && repo.isOwn({ author: sender });
}

async function performTask(visit: Visit, jobId: string, task: RepositoryTask, covered: JobData[]): Promise<void> {
  const { db } = visit.services;
  const { id } = visit.stored;
  switch (task.kind) {
    case 'issue': {
      // Stored before anything is asked of GitHub, so that an issue filed a moment later can find this one.
      const texts = [task, ...covered].flatMap((each) => (each.kind === 'issue' && each.text) || []);
      await saveIssues(db, id, texts);
      if (task.event && !(await isEcho(visit, task.event)))
        await handleIssueEvent(await gateContext(visit, texts.length === 1 ? texts[0] : undefined), task.event);
      return;
    }
    case 'refresh':
      await refreshIssue(withCommands(await gateContext(visit)), task.number);
      return;
    case 'unblock':
      return refreshBlockedBy(withCommands(await gateContext(visit)), task.number);
    case 'neighbours':
      return refreshElsewhere(visit, task.number);
    case 'forget-issue':
      await deleteJobsBefore(db, jobId, { repository: { id }, number: task.number });
      return deleteIssue(db, id, task.number);
    case 'commit':
      return watchCommit(visit, [task, ...covered.filter((each) => each.kind === 'commit')]);
    case 'pull-request':
      return watchPullRequest(visit, task.number);
    case 'index':
      if (task.page === 1 && !task.urgent) await queueIndexPulls(visit);
      return indexPage(visit, task);
    case 'index-pulls':
      return indexPulls(visit, task);
    case 'forget-pull':
      return forgetPull(visit, task.number);
    case 'linked-issue':
      return judgeLinked(visit, task);
    case 'report': {
      await holdReport(db, id, task);
      // While GitHub was down, the route could not see that the key had been revoked.
      await readRevocations(db, id, visit.repo);
      if (await isRevoked(db, id, task.keyId)) return dropReport(db, id, task);
      const { number } = await fileReport(await gateContext(visit), task.report, task.occurrence);
      return markFiled(db, id, task, number);
    }
  }
}

/** Does a job's work, which is safe to do again after a crash at any point. */
export async function perform(
  services: Services,
  { id, data, retryCount }: QueuedJob<JobData>,
  covered: JobData[],
  confirmLease: ConfirmLease,
): Promise<void> {
  if (data.kind === 'forget') return forget(services, id, data);
  const task = data;
  const asOf = Date.parse((covered.at(-1) ?? data).receivedAt);

  async function performAt(stored: StoredRepository): Promise<void> {
    // Checked at the first request, since many jobs make none.
    let nameCheck: Promise<void> | undefined;
    const confirmName = (): Promise<void> => {
      nameCheck ??= services.names.confirm(services, stored, asOf);
      return nameCheck;
    };
    const repo = await connect(services, stored, { confirmLease, confirmName });
    const visit = { services, stored, asOf, failures: retryCount, repo };
    if (!stored.indexed && !['index', 'index-pulls', 'forget-pull', 'commit'].includes(task.kind))
      await queuePage(visit, { page: 1, urgent: true });
    await performTask(visit, id, task, covered);
    // The task may have swallowed the error of a failed name check, so it is raised here.
    await nameCheck;
  }

  try {
    await performAt(await locate(services, task.repository, new Date(task.receivedAt)));
  } catch (error) {
    if (!(error instanceof Renamed)) throw error;
    await performAt(error.current);
  }
}
