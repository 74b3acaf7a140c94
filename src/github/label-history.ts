import { numberOr, objectOr, stringOr, toActor } from '../model/api-shapes.js';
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

export interface EventPage {
  /** For each issue, the labels that a bot put on it. */
  botLabels: Map<number, string[]>;
  /** The date of its oldest event, if a page follows. */
  goesOnBefore?: string;
  headers?: Record<string, string | number | undefined>;
}

/** One page of a repository's events, newest first. A list of issues does not say who set their labels. */
export async function readEventPage(repo: Repository, page: number): Promise<EventPage> {
  const { api, slug } = repo;
  const response = await unlessGone(api.rest.issues.listEventsForRepo({ ...slug, per_page: PAGE_SIZE, page }));
  const events = (response?.data ?? []).map(objectOr);
  const botLabels = new Map<number, string[]>();
  for (const event of events) {
    const number = numberOr(objectOr(event.issue).number);
    const label = stringOr(objectOr(event.label).name);
    if (event.event !== 'labeled' || number === undefined || !label) continue;
    const author = toActor(event.actor);
    // With a person's token, Proofgate writes as that person.
    if (author.isBot || (await repo.isOwn({ author })))
      botLabels.set(number, [...(botLabels.get(number) ?? []), label]);
  }
  const hasNext = response?.headers.link?.includes('rel="next"');
  const goesOnBefore = hasNext ? (stringOr(events.at(-1)?.created_at) ?? '') : undefined;
  return { botLabels, goesOnBefore, headers: response?.headers };
}

/** GitHub refuses page numbers deep in a long list. */
export const LAST_EVENT_PAGE = 99;

/** The same for the events back to `since`. `unreadBefore` is the date at which `maxPages` cut that short. */
export async function readBotLabels(
  repo: Repository,
  since = '',
  maxPages = LAST_EVENT_PAGE,
): Promise<{ botLabels: Map<number, string[]>; unreadBefore?: string }> {
  const all = new Map<number, string[]>();
  for (let page = 1; ; page++) {
    const { botLabels, goesOnBefore } = await readEventPage(repo, page);
    for (const [number, labels] of botLabels) all.set(number, [...(all.get(number) ?? []), ...labels]);
    if (goesOnBefore === undefined || goesOnBefore < since) return { botLabels: all };
    if (page === maxPages) return { botLabels: all, unreadBefore: goesOnBefore };
  }
}
