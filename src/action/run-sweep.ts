import { error as annotateError, setFailed } from '@actions/core';
import { describeGitHubError, isForbidden, rateLimitWaitMs } from '../github/errors.js';
import { type ListedPullRequest, listOpenPullRequests } from '../github/pull-requests.js';
import { listStatuses } from '../github/statuses.js';
import { messageOf } from '../model/errors.js';
import { ownStatus } from '../pull-requests/live/publish.js';
import { PullRequestTemplateCache } from '../pull-requests/templates/cache.js';
import { plainText } from '../text/escape.js';
import { bullets } from '../text/markdown.js';
import { plural } from '../text/text.js';
import { addJobSummary, log, setOutputs } from './output.js';
import { CannotPost, postStatus } from './post-status.js';
import { isVerdictCurrent } from './run-status.js';
import type { ActionRun } from './runner.js';

// All workflows of a repository share 1,000 requests an hour, and GitHub allows 80 new things a minute.

const MAX_JUDGED = 25;
/** Of those, how many may have nothing new but the time: they are pending, or could not be judged. */
const MAX_RETRIED = 5;
/** The sweep ends once this many pull requests without a recent update have turned out to need nothing. */
const MAX_IDLE_LOOKS = 30;
const RECENT_MS = 2 * 3_600_000;
const REQUESTS_LEFT_TO_OTHERS = 300;

type Need = 'first' | 'renewal' | 'retry';

async function needOf(run: ActionRun, { headSha, updatedAt = '' }: ListedPullRequest): Promise<Need | undefined> {
  const statuses = await listStatuses(run.repo, headSha).catch((error: unknown) => {
    throw isForbidden(error) ? new CannotPost() : error;
  });
  const status = ownStatus(statuses);
  if (!status) return 'first';
  // Where no event reaches the gate, this is the only sign of an edit, a label or a review.
  if (Date.parse(updatedAt) > Date.parse(status.writtenAt ?? '')) return 'renewal';
  return status.state === 'pending' || status.state === 'error' ? 'retry' : undefined;
}

/** Starts at another place in each sweep, so that every row has its turn. */
function rotated<T>(rows: T[]): T[] {
  const start = Math.floor(Math.random() * rows.length);
  return [...rows.slice(start), ...rows.slice(0, start)];
}

/** The pull requests that need a verdict, the most pressing first. */
async function* dueForVerdict(run: ActionRun, open: ListedPullRequest[]): AsyncGenerator<[ListedPullRequest, Need]> {
  const isRecent = ({ updatedAt = '' }: ListedPullRequest): boolean => Date.now() - Date.parse(updatedAt) < RECENT_MS;
  const retries: ListedPullRequest[] = [];
  let idleLooks = 0;
  for (const pullRequest of [...open.filter(isRecent), ...rotated(open.filter((each) => !isRecent(each)))]) {
    const need = await needOf(run, pullRequest);
    if (need === 'retry') retries.push(pullRequest);
    if (need && need !== 'retry') yield [pullRequest, need];
    else if (!isRecent(pullRequest) && ++idleLooks === MAX_IDLE_LOOKS) break;
  }
  for (const pullRequest of rotated(retries).slice(0, MAX_RETRIED)) {
    if (!(await isVerdictCurrent(run, pullRequest.headSha))) yield [pullRequest, 'retry'];
  }
}

function watchRateLimit({ repo }: ActionRun): () => boolean {
  let remaining = Number.POSITIVE_INFINITY;
  repo.api.hook.after('request', ({ headers }) => {
    remaining = Math.min(remaining, Number(headers['x-ratelimit-remaining'] ?? remaining));
  });
  return () => remaining < REQUESTS_LEFT_TO_OTHERS;
}

/** Judges the open pull requests that no event has brought to the gate. */
export async function runSweep(run: ActionRun): Promise<void> {
  const isShortOfRequests = watchRateLimit(run);
  const open: ListedPullRequest[] = [];
  for await (const page of listOpenPullRequests(run.repo)) open.push(...page);
  const shared = { configPath: run.inputs.config, uncommented: true, templateCache: new PullRequestTemplateCache() };
  const states = new Map<number, string>();
  for await (const [{ number, headSha, baseRef }, need] of dueForVerdict(run, open)) {
    if (states.size === MAX_JUDGED || isShortOfRequests()) {
      log('More pull requests need a verdict. They are left to the next sweep, to spare the rate limit.');
      break;
    }
    try {
      const target = { ...shared, numbers: [number] as [number], headSha, baseRef };
      await postStatus(run, target, ({ standing }) => states.set(number, standing.state), {
        renew: need === 'renewal',
      });
    } catch (error) {
      if (error instanceof CannotPost || rateLimitWaitMs(error) !== undefined) throw error;
      states.set(number, 'error');
      annotateError(plainText(`#${number}: ${describeGitHubError(error) ?? messageOf(error)}`));
    }
  }
  const lines = [...states].map(([number, state]) => `#${number}: ${state}`);
  log([`Judged ${states.size} of ${plural(open.length, 'open pull request')}.`, ...lines].join('\n'));
  if (lines.length > 0) addJobSummary(bullets(lines));
  setOutputs({ issues: [], result: [...states].map(([number, state]) => ({ number, state })) });
  if ([...states.values()].includes('error')) setFailed('Some pull requests could not be judged.');
}
