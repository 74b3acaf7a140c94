import { markRemoved } from '../../store/installations.js';
import { deleteJobsBefore } from '../../store/job-table.js';
import { holderAt } from '../../store/names.js';
import { deleteRepositories } from '../../store/repositories.js';
import type { ForgetTask } from '../jobs.js';
import { findById } from '../locate.js';
import type { Services } from '../services.js';

/** Deletes what is stored of a repository or an installation, and the jobs that were stored before this one. */
export async function forget(services: Services, jobId: string, { repository, isDeleted }: ForgetTask): Promise<void> {
  const { db } = services;
  const { installationId, name } = repository;
  if (name === undefined) {
    await markRemoved(db, installationId);
    await deleteJobsBefore(db, jobId, { repository: { installationId } });
    return deleteRepositories(db, installationId);
  }
  const id = repository.id ?? (await holderAt(db, name, new Date()));
  if (id === undefined) return;
  // Webhooks come in any order, so the repository may have been added again since.
  if (!isDeleted && (await findById(services, { id, name, installationId }))) return;
  await deleteJobsBefore(db, jobId, { repository: { installationId, id } });
  await deleteRepositories(db, installationId, id);
}
