import type { Repository } from '../../github/repository.js';
import { countSeverity } from '../../model/finding.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import type { CheckRunStamp } from './gate.js';
import type { FactOptions } from './gather-facts.js';
import { type Judgement, judgeWithFacts } from './judge-with-facts.js';
import type { LoadedAtCommit } from './load.js';

export type JudgedPullRequest = LoadedAtCommit & Judgement;

/** A check run belongs to a commit, and so speaks for every pull request that has it as its head. */
export interface JudgedCommit {
  all: JudgedPullRequest[];
  worst: JudgedPullRequest;
  stamp: CheckRunStamp;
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
