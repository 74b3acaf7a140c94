import { getLinkTarget, type LinkTarget, listRelated } from '../github/issue-links.js';
import { listIssues } from '../github/issues.js';
import { fullName, type Repository } from '../github/repository.js';
import type { IssueName, NumberedIssue } from '../model/issue.js';
import { plural } from '../text/text.js';
import { declaredBlockers, trackedIssues } from './rules/dependencies.js';
import { cycleThrough } from './rules/graph.js';

export const BLOCKED_LABEL = 'blocked';

// Each issue looked at is a request, so a hostile body or a vast graph must not use up the rate limit.
const MAX_LINKS_FOLLOWED = 50;
const MAX_ISSUES_SCANNED = 1000;

export interface Links {
  open: LinkTarget[];
  closed: LinkTarget[];
  missing: number[];
}

/** A comment may be public, so it does not name a private repository. */
function nameOf({ number, elsewhere, isPrivate }: LinkTarget): IssueName {
  if (!elsewhere) return number;
  return isPrivate ? 'an issue in a private repository' : `${elsewhere}#${number}`;
}

export const namesOf = (targets: LinkTarget[]): IssueName[] => targets.map(nameOf);

export function numbersAtHome(targets: LinkTarget[]): number[] {
  return targets.filter(({ elsewhere }) => !elsewhere).map(({ number }) => number);
}

async function resolveLinks(repo: Repository, written: number[], native: LinkTarget[]): Promise<Links> {
  const unknown = written.filter((number) => !numbersAtHome(native).includes(number)).slice(0, MAX_LINKS_FOLLOWED);
  const fetched = await Promise.all(unknown.map((number) => getLinkTarget(repo, number)));
  const all = [...native, ...fetched.filter((target) => target !== undefined)].sort((a, b) => a.number - b.number);
  return {
    open: all.filter(({ state }) => state !== 'closed'),
    closed: all.filter(({ state }) => state === 'closed'),
    missing: unknown.filter((_, at) => !fetched[at]),
  };
}

/** What the body declares together with GitHub's own dependencies. */
export async function loadBlockers(repo: Repository, issue: NumberedIssue): Promise<Links> {
  return resolveLinks(repo, declaredBlockers(issue.body, fullName(repo)), await listRelated(repo, issue, 'blockedBy'));
}

/** Sub-issues together with the issues of a task list. */
export async function loadParts(
  repo: Repository,
  issue: NumberedIssue,
): Promise<{ open: IssueName[]; closed: number }> {
  const tracked = trackedIssues(issue.body, fullName(repo)).filter((number) => number !== issue.number);
  const listed = await listRelated(repo, issue, 'subIssues');
  const { open, closed } = await resolveLinks(repo, tracked, listed);
  // GitHub lists only what the token can see, but counts all.
  const { total = 0, completed = 0 } = issue.subIssues ?? {};
  const listedOpen = listed.filter(({ state }) => state !== 'closed').length;
  const unseenOpen = Math.min(total - listed.length, total - completed - listedOpen);
  const unseen = unseenOpen > 0 ? [`${plural(unseenOpen, 'issue')} that Proofgate cannot see`] : [];
  return { open: [...namesOf(open), ...unseen], closed: closed.length };
}

export async function openBlockers(repo: Repository, issue: NumberedIssue): Promise<IssueName[]> {
  return namesOf((await loadBlockers(repo, issue)).open);
}

/** A chain of open blockers, within the repository, that leads back to the issue. */
export async function findCycle(
  repo: Repository,
  issue: NumberedIssue,
  blockers: LinkTarget[],
): Promise<number[] | undefined> {
  const graph = new Map([[issue.number, numbersAtHome(blockers)]]);
  const queue = [...blockers];
  for (const next of queue) {
    if (graph.has(next.number) || next.isPullRequest || next.elsewhere) continue;
    if (queue.length > MAX_LINKS_FOLLOWED || cycleThrough(issue.number, graph)) break;
    const { open } = await loadBlockers(repo, next);
    graph.set(next.number, numbersAtHome(open));
    queue.push(...open);
  }
  return cycleThrough(issue.number, graph);
}

/** The repository's open issues that depend on this one. After a close, only those labelled as blocked can change. */
export async function findDependants(
  repo: Repository,
  issue: NumberedIssue & { isPullRequest?: boolean },
): Promise<number[]> {
  const native = issue.isPullRequest ? [] : await listRelated(repo, issue, 'blocking');
  const found = new Set(numbersAtHome(native.filter(({ state }) => state !== 'closed')));
  let scanned = 0;
  for await (const other of listIssues(repo, issue.state === 'closed' ? { labels: BLOCKED_LABEL } : {})) {
    if (declaredBlockers(other.body, fullName(repo)).includes(issue.number)) found.add(other.number);
    if (++scanned >= MAX_ISSUES_SCANNED) break;
  }
  found.delete(issue.number);
  return [...found];
}
