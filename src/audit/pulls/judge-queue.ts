import { setTimeout as sleep } from 'node:timers/promises';
import type { LoadedConfig } from '../../config/schema.js';
import { describeGitHubError, rateLimitWaitMs, statusOf } from '../../github/errors.js';
import { type ListedPullRequest, listOpenPullRequests } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { queueJudge } from '../../pull-requests/index.js';
import { RivalIndex, type RivalSource } from '../../research/index.js';
import { Allowance } from './allowance.js';

export interface QueueOptions {
  /** In place of each base branch's config. */
  settings?: LoadedConfig;
  rivals: boolean;
  /** The longest that it waits for the rate limit, before it gives up on the rest. */
  patienceMs: number;
  onWait(until: Date): void;
}

export type QueueRow = Pick<ListedPullRequest, 'number' | 'title' | 'isDraft'> &
  ({ result: PullRequestResult } | { error: string });

export interface OpenQueue {
  count: number;
  /** The rate limit does not cover every pull request's checks, reviews and comments, so none of those is read. */
  isBrief: boolean;
  /** Oldest first. It ends early where the rate limit does. */
  rows: AsyncIterable<QueueRow>;
  resetsAt(): Date;
}

/** What a pull request usually costs. */
const REQUESTS = { whole: 9, brief: 4 };
/** A limit that resets this soon is no reason to read less. */
export const SHORT_WAIT_MS = 2 * 60_000;
const CLOCK_SLACK_MS = 1000;

/** A listing by last update can show a pull request twice. */
async function listQueue(repo: Repository): Promise<ListedPullRequest[]> {
  const byNumber = new Map<number, ListedPullRequest>();
  for await (const page of listOpenPullRequests(repo)) for (const each of page) byNumber.set(each.number, each);
  return [...byNumber.values()].sort((a, b) => a.number - b.number);
}

/** Each pull request is compared with those that were judged before it, so rivals cost no listing and no diff. */
function earlierRows(): RivalSource {
  const index = new RivalIndex();
  return async (sketch) => {
    index.add(sketch);
    return index.candidatesFor(sketch);
  };
}

/** One pull request that cannot be read must not end the audit. A wrong token must. */
function whyUnread(error: unknown): string {
  const why = error instanceof InputError ? error.message : describeGitHubError(error);
  if (why === undefined || statusOf(error) === 401) throw error;
  return why;
}

/** Judges the open pull requests as the gate would, one at a time, as GitHub asks. It writes nothing. */
export async function openQueue(repo: Repository, options: QueueOptions): Promise<OpenQueue> {
  const allowance = new Allowance(repo.api);
  const listed = await listQueue(repo);
  const untilReset = (): number => allowance.resetsAt - Date.now();
  const isBrief = allowance.left < listed.length * REQUESTS.whole && untilReset() > options.patienceMs;
  const judge = queueJudge(repo, { ...options, isBrief, rivals: options.rivals ? earlierRows() : async () => [] });

  async function waitOut(ms: number): Promise<boolean> {
    if (ms > options.patienceMs) return false;
    if (ms > 0) options.onWait(new Date(Date.now() + ms));
    await sleep(Math.max(0, ms + CLOCK_SLACK_MS));
    return true;
  }

  async function rowOf(pullRequest: ListedPullRequest, mayRetry = true): Promise<QueueRow | undefined> {
    const { number, title, isDraft } = pullRequest;
    if (allowance.left < REQUESTS[isBrief ? 'brief' : 'whole'] && !(await waitOut(untilReset()))) return undefined;
    try {
      return { number, title, isDraft, result: await judge(pullRequest) };
    } catch (error) {
      const asked = rateLimitWaitMs(error);
      if (asked === undefined) return { number, title, isDraft, error: whyUnread(error) };
      return mayRetry && (await waitOut(asked)) ? rowOf(pullRequest, false) : undefined;
    }
  }

  async function* rows(): AsyncGenerator<QueueRow> {
    for (const pullRequest of listed) {
      const row = await rowOf(pullRequest);
      if (!row) return;
      yield row;
    }
  }
  return { count: listed.length, isBrief, rows: rows(), resetsAt: () => new Date(allowance.resetsAt) };
}
