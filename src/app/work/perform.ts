import { handleIssueEvent } from '../../commands/dispatch.js';
import { withCommands } from '../../commands/table.js';
import { fileReport } from '../../failure-reports/filing/file-report.js';
import { refreshIssue } from '../../issues/live/events.js';
import type { IssueEvent } from '../../model/issue-event.js';
import { markRemoved } from '../../store/installations.js';
import { deleteIssue, saveIssues } from '../../store/issues.js';
import { deleteJobsBefore } from '../../store/job-table.js';
import type { Job } from '../../store/queue.js';
import { dropReport, holdReport, markFiled } from '../../store/reports.js';
import { deleteRepositories, findRepository } from '../../store/repositories.js';
import type { ConfirmLease } from '../../store/worker.js';
import { connect } from '../github/connection.js';
import type { ForgetTask, JobData, RepositoryTask } from '../jobs.js';
import { isRevoked } from '../keys.js';
import { locate, lookUp } from '../locate.js';
import type { Services } from '../services.js';
import { indexPage, queuePage } from './index-page.js';
import { gateContext, type Visit } from './visit.js';
import { watchCommit, watchPullRequest } from './watch-commit.js';

export async function forget({ db }: Services, jobId: string, { repository }: ForgetTask): Promise<void> {
  const { installationId, name } = repository;
  if (name === undefined) {
    await markRemoved(db, installationId);
    await deleteJobsBefore(db, jobId, { repository: { installationId } });
    return deleteRepositories(db, installationId);
  }
  const id = repository.id ?? (await findRepository(db, name))?.id;
  if (id === undefined) return;
  await deleteJobsBefore(db, jobId, { repository: { installationId, id } });
  await deleteRepositories(db, installationId, id);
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
    case 'forget-issue':
      await deleteJobsBefore(db, jobId, { repository: { id }, number: task.number });
      return deleteIssue(db, id, task.number);
    case 'commit':
      return watchCommit(visit, [task, ...covered.filter((each) => each.kind === 'commit')]);
    case 'pull-request':
      return watchPullRequest(visit, task.number);
    case 'index':
      return indexPage(visit, task.page, task.urgent);
    case 'report': {
      await holdReport(db, id, task);
      const context = await gateContext(visit);
      // While GitHub was down, the route could not see that the key had been revoked.
      if (isRevoked(task.keyId, visit.stored.revokedKeys)) return dropReport(db, id, task);
      const { number } = await fileReport(context, task.report, task.occurrence);
      return markFiled(db, id, task, number);
    }
  }
}

/** Does a job's work, which is safe to do again after a crash at any point. */
export async function perform(
  services: Services,
  { id, data, retryCount }: Job<JobData>,
  covered: JobData[],
  confirmLease: ConfirmLease,
): Promise<void> {
  if (data.kind === 'forget') return forget(services, id, data);
  const stored = await locate(services, data.repository, new Date(data.receivedAt));
  const asOf = Date.parse((covered.at(-1) ?? data).receivedAt);
  const visit = { services, stored, asOf, failures: retryCount, repo: await connect(services, stored, confirmLease) };
  if (!stored.indexed && data.kind !== 'index' && data.kind !== 'commit') await queuePage(visit, 1, true);
  await performTask(visit, id, data, covered);
  if (!visit.repo.redirected) return;
  // Under an old name the gate takes an issue for a transferred one and leaves it, so the work is done again.
  const current = await lookUp(services, stored.name, stored.installationId);
  if (current.id !== stored.id || current.name === stored.name) return;
  const repo = await connect(services, current, confirmLease);
  await performTask({ ...visit, stored: current, repo }, id, data, covered);
}
