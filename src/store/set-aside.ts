import { objectOr, stringOr } from '../model/api-shapes.js';
import { type Queue, SET_ASIDE } from './queue.js';

const MAX_LISTED = 10_000;

export interface SetAsideJob<T> {
  id: string;
  data: T;
  failedAt: Date;
  error: string;
  hopeless: boolean;
}

/** The jobs that used up their attempts, oldest first. */
export async function listSetAside<T extends object>({ boss }: Queue<T>): Promise<SetAsideJob<T>[]> {
  const jobs = await boss.findJobs<T>(SET_ASIDE, { queued: true, limit: MAX_LISTED });
  return jobs.map(({ id, data, createdOn, sourceOutput }) => {
    const output = objectOr(sourceOutput);
    // pg-boss puts the failures that it finds itself, such as a lost heartbeat, under `value`.
    const error = stringOr(output.message ?? objectOr(output.value).message) ?? 'unknown';
    return { id, data, failedAt: createdOn, error, hopeless: output.next === 'hopeless' };
  });
}

/** Queues the jobs again with all their attempts, and returns how many there were. */
export async function retrySetAside<T extends object>(queue: Queue<T>, ids: string[]): Promise<number> {
  return ids.length === 0 ? 0 : queue.boss.redrive(SET_ASIDE, { ids, limit: ids.length });
}
