import { objectOr, stringOr, toActor } from '../model/api-shapes.js';
import { unlessGone } from './errors.js';
import { PAGE_SIZE, type Repository } from './repository.js';

export interface LabelTouch {
  added: boolean;
  byProofgate: boolean;
  byBot: boolean;
}

/** For each of these labels, lower-cased, who last added or removed it. */
export async function lastLabelTouches(
  repo: Repository,
  number: number,
  labels: string[],
): Promise<Map<string, LabelTouch>> {
  const touches = new Map<string, LabelTouch>();
  if (labels.length === 0) return touches;
  const { api, slug } = repo;
  const wanted = new Set(labels.map((label) => label.toLowerCase()));
  const events = await unlessGone(
    api.paginate(api.rest.issues.listEvents, { ...slug, issue_number: number, per_page: PAGE_SIZE }),
  );
  for (const row of (events ?? []).map(objectOr)) {
    const name = stringOr(objectOr(row.label).name)?.toLowerCase();
    if (!name || !wanted.has(name)) continue;
    touches.set(name, {
      added: row.event === 'labeled',
      byBot: toActor(row.actor).isBot,
      byProofgate: await repo.isOwn({ author: toActor(row.actor) }),
    });
  }
  return touches;
}
