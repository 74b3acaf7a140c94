import { Allowance } from '../../audit/pulls/allowance.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import { listFirstFiles } from '../../github/open-pull-requests.js';
import { listOpenPullRequests } from '../../github/pull-requests.js';
import { fullName } from '../../github/repository.js';
import { changeOf, keysOf, looksForRivals, outlineOf } from '../../research/index.js';
import { addOutlines, completeSketch, listOutlines, markPullsIndexed } from '../../store/pull-requests.js';
import { toJob } from '../jobs.js';
import { referenceTo, type Visit } from '../work/visit.js';
import type { IndexPullsTask } from './tasks.js';

const DIFFS_PER_STEP = 100;
/** It stops for the hour when this few requests are left, which is half of an installation's least. */
const RESERVED_REQUESTS = 2500;

/** Queues a step, once however often it is asked for. */
export function queueIndexPulls({ services, stored }: Visit, step = 0, delayMs = 0): Promise<void> {
  // The day lets an installation that was refused at first, or had rivals turned off, try again.
  const day = new Date().toISOString().slice(0, 10);
  const identity = `index-pulls ${stored.id} ${stored.addedAt.getTime()} ${step} ${day}`;
  return services.queue.add([toJob(identity, { kind: 'index-pulls', repository: referenceTo(stored), step }, delayMs)]);
}

/** Gives whether the index is wanted. The config is read only where there is something to index. */
async function storeOutlines({ services, stored, repo }: Visit): Promise<boolean> {
  for await (const page of listOpenPullRequests(repo)) {
    if (page.length > 0 && !looksForRivals((await services.configs.of(stored, repo, 0)).config)) return false;
    const outlines = page.map((listed) => outlineOf({ ...listed, repository: fullName(repo) }));
    await addOutlines(
      services.db,
      stored.id,
      outlines.map((sketch) => ({ sketch, keys: keysOf(sketch) })),
    );
  }
  return true;
}

/** Brings in the pull requests that were open before the App came, newest first. It writes nothing to GitHub. */
export async function indexPulls(visit: Visit, { step }: IndexPullsTask): Promise<void> {
  const { services, stored, repo } = visit;
  const allowance = new Allowance(repo.api);
  if (step === 0 && (stored.pullsIndexed || !(await ifPermitted(unlessGone(storeOutlines(visit)))))) return;
  const outlines = await listOutlines(services.db, stored.id, DIFFS_PER_STEP);
  for (const outline of outlines) {
    const { config } = await services.configs.of(stored, repo, 0);
    const sketch = { ...outline, change: changeOf(await listFirstFiles(repo, outline.number), config) };
    await completeSketch(services.db, stored.id, { sketch, keys: keysOf(sketch) });
  }
  await markPullsIndexed(services.db, stored.id);
  const delayMs = allowance.left < RESERVED_REQUESTS ? allowance.resetsAt - Date.now() : 0;
  if (outlines.length === DIFFS_PER_STEP) await queueIndexPulls(visit, step + 1, delayMs);
}
