import { randomUUID } from 'node:crypto';
import { neighboursElsewhere } from '../../planning/neighbours.js';
import { toJob } from '../jobs.js';
import { lookUp, NotInstalled } from '../locate.js';
import { referenceTo, type Visit } from './visit.js';

/** Queues a refresh of the issues in other repositories that wait for this one, where the App is installed. */
export async function refreshElsewhere({ services, repo }: Visit, closed: number): Promise<void> {
  for (const { elsewhere, number } of await neighboursElsewhere(repo, closed)) {
    try {
      const repository = referenceTo(await lookUp(services, elsewhere.toLowerCase()));
      await services.queue.add([toJob(randomUUID(), { kind: 'refresh', repository, number })]);
    } catch (error) {
      if (!(error instanceof NotInstalled)) throw error;
    }
  }
}
