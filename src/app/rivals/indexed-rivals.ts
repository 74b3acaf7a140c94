import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { isStillOpen } from '../../github/open-pull-requests.js';
import type { Sketch } from '../../model/sketch.js';
import { bearsOnRules, type IssueChange, listPullRequestsClosing } from '../../pull-requests/linked-pull-requests.js';
import {
  fetchedRivals,
  issueKey,
  keysOf,
  looksForRivals,
  MAX_CANDIDATES,
  type RivalSource,
  rivalsAmong,
} from '../../research/index.js';
import { deleteSketch, findSketch, listSketchesSharing, saveSketch } from '../../store/pull-requests.js';
import { toJob } from '../jobs.js';
import { referenceTo, type Visit } from '../work/visit.js';
import { queueIndexPulls } from './fill-index.js';

/** Most label events are the App's own, and are not worth a look at a config that was checked this recently. */
const CONFIG_AGE_MS = 60_000;

function judgeLater({ services, stored }: Visit, numbers: number[]): Promise<void> {
  const repository = referenceTo(stored);
  return services.queue.add(numbers.map((number) => toJob(randomUUID(), { kind: 'pull-request', repository, number })));
}

function sharing(
  { services, stored }: Visit,
  keys: number[],
  side: 'earlier' | 'later',
  number: number,
): Promise<Sketch[]> {
  return listSketchesSharing(services.db, stored.id, { keys, side, number, limit: MAX_CANDIDATES });
}

/** Judges again the later pull requests that have gained or lost this one as a rival. */
async function tellLater(visit: Visit, number: number, before?: Sketch, after?: Sketch): Promise<void> {
  const keys = [before, after].flatMap((sketch) => (sketch ? keysOf(sketch) : []));
  const competes = (later: Sketch, earlier?: Sketch): boolean =>
    rivalsAmong(later, earlier ? [earlier] : []).length > 0;
  const changed = (await sharing(visit, keys, 'later', number)).filter(
    (later) => competes(later, before) !== competes(later, after),
  );
  if (changed.length > 0)
    await judgeLater(
      visit,
      changed.map((later) => later.number),
    );
}

/** It is stored before others are looked for, so of two that arrive together, at least one finds the other. */
async function store(visit: Visit, sketch: Sketch): Promise<void> {
  const { db } = visit.services;
  const before = await findSketch(db, visit.stored.id, sketch.number);
  if (isDeepStrictEqual(before, JSON.parse(JSON.stringify(sketch)))) return;
  await saveSketch(db, visit.stored.id, { sketch, keys: keysOf(sketch) });
  await tellLater(visit, sketch.number, before, sketch);
}

/** The webhook of a closing can be lost, so GitHub is asked about each rival that is going to be named. */
async function withoutClosed(visit: Visit, sketch: Sketch, candidates: Sketch[]): Promise<Sketch[]> {
  const rivals = rivalsAmong(sketch, candidates).map(({ number }) => number);
  const isOpen = await Promise.all(rivals.map((number) => isStillOpen(visit.repo, number)));
  const closed = rivals.filter((_, at) => !isOpen[at]);
  if (closed.length === 0) return candidates;
  for (const number of closed) await deleteSketch(visit.services.db, visit.stored.id, number);
  return withoutClosed(
    visit,
    sketch,
    candidates.filter(({ number }) => !closed.includes(number)),
  );
}

/** Looks in the App's index, which costs no request where there is no rival. Until that is filled, it also asks GitHub. */
export function indexedRivals(visit: Visit): RivalSource {
  return async (sketch, config) => {
    await store(visit, sketch);
    const indexed = await sharing(visit, keysOf(sketch), 'earlier', sketch.number);
    if (visit.stored.pullsIndexed) return withoutClosed(visit, sketch, indexed);
    await queueIndexPulls(visit);
    const fetched = await fetchedRivals(visit.repo)(sketch, config);
    const others = indexed.filter(({ number }) => !fetched.some((each) => each.number === number));
    return [...fetched, ...(await withoutClosed(visit, sketch, others))];
  };
}

export async function forgetPull(visit: Visit, number: number): Promise<void> {
  const { services, stored, repo } = visit;
  const before = await findSketch(services.db, stored.id, number);
  // Webhooks come in any order, so it may have been opened again since.
  if (!before || (await isStillOpen(repo, number))) return;
  await deleteSketch(services.db, stored.id, number);
  await tellLater(visit, number, before);
}

/** After an issue is accepted, assigned or closed, judges again the pull requests that close it. */
export async function judgeLinked(visit: Visit, change: IssueChange): Promise<void> {
  const { services, stored, repo, asOf } = visit;
  const { config } = await services.configs.of(
    stored,
    repo,
    change.action.endsWith('labeled') ? asOf - CONFIG_AGE_MS : asOf,
  );
  if (!bearsOnRules(change, config)) return;
  const numbers =
    stored.pullsIndexed && looksForRivals(config)
      ? (await sharing(visit, [issueKey(change.number)], 'later', 0)).map(({ number }) => number)
      : await listPullRequestsClosing(repo, change.number);
  if (numbers.length > 0) await judgeLater(visit, numbers);
}
