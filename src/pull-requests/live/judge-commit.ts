import { ifPermitted, unlessGone } from '../../github/errors.js';
import { listRecentPullRequests } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { countSeverity } from '../../model/severity.js';
import { type CheckRunStamp, type Gate, ownCheckRun, readStamp } from './gate.js';
import type { FactOptions } from './gather-facts.js';
import { type Judgement, judgeWithFacts } from './judge-with-facts.js';
import { type LoadedPullRequest, loadPullRequest, type PullRequestTarget } from './load.js';

export interface LoadedAtCommit extends LoadedPullRequest {
  /** A push has followed, and this is the pull request as it was at the commit. */
  isOvertaken?: boolean;
}

export type JudgedPullRequest = LoadedAtCommit & Judgement;

/** A check run belongs to a commit, and so speaks for every pull request that has it as its head. */
export interface JudgedCommit {
  all: JudgedPullRequest[];
  worst: JudgedPullRequest;
  stamp: CheckRunStamp;
}

export interface CommitTarget extends Omit<PullRequestTarget, 'number'> {
  numbers: [number, ...number[]];
}

export function hasAsHead({ pullRequest }: LoadedPullRequest, sha: string): boolean {
  return pullRequest.isOpen && pullRequest.headSha === sha;
}

/** The first pull request, then the other open ones with the same head. */
export async function loadCommit(
  repo: Repository,
  { numbers: [number, ...named], ...target }: CommitTarget,
  gate: Gate,
): Promise<[LoadedAtCommit, ...LoadedAtCommit[]]> {
  const [first, recent = []] = await Promise.all([
    loadPullRequest(repo, { ...target, number }),
    target.groupSha ? [] : ifPermitted(listRecentPullRequests(repo)),
  ]);
  if (target.groupSha) return [first];
  const { sha, runs } = first.ci;
  const listed = recent.filter(({ headSha }) => headSha === sha).map((each) => each.number);
  // The last check run knows of those that are too old for the listing.
  const others = new Set([...named, ...listed, ...readStamp(ownCheckRun(runs, gate)).pulls]);
  others.delete(number);
  const load = (other: number) => unlessGone(loadPullRequest(repo, { ...target, number: other, baseRef: undefined }));
  const loaded = await Promise.all([...others].map(load));
  return [first, ...loaded.filter((each) => each !== undefined).filter((each) => hasAsHead(each, sha))];
}

function worstOf<T extends { result: PullRequestResult }>(all: T[]): T {
  return all.reduce((worst, next) => {
    const more = (severity: 'CRITICAL' | 'WARNING'): number =>
      countSeverity(next.result.findings, severity) - countSeverity(worst.result.findings, severity);
    return (more('CRITICAL') || more('WARNING')) > 0 ? next : worst;
  });
}

function withSharedHeadNote(worst: JudgedPullRequest, pulls: number[]): JudgedPullRequest {
  if (pulls.length === 1) return worst;
  const listed = pulls.map((number) => `#${number}`).join(' and ');
  const note = `This commit is the head of ${listed}. Each was judged, and this is the verdict on #${worst.pullRequest.number}, as none is worse.`;
  return { ...worst, result: { ...worst.result, notes: [...worst.result.notes, note] } };
}

export async function judgeCommit(
  repo: Repository,
  loaded: LoadedAtCommit[],
  options: FactOptions,
): Promise<JudgedCommit> {
  const inOrder = [...loaded].sort((a, b) => a.pullRequest.number - b.pullRequest.number);
  const all = await Promise.all(
    inOrder.map(async (each) => ({ ...each, ...(await judgeWithFacts(repo, each, options)) })),
  );
  const pulls = all.map(({ pullRequest }) => pullRequest.number);
  const { reports, findings } = options.files;
  return {
    all,
    worst: withSharedHeadNote(worstOf(all), pulls),
    stamp: {
      pulls,
      hadFiles: reports.length + findings.length > 0 || options.ran !== undefined,
      inQueue: all.some(({ headCi }) => headCi) || undefined,
    },
  };
}
