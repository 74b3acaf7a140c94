import type { CheckRun } from './pull-request.js';

/** Each check's key to its outcome. */
export type CheckOutcomes = Record<string, CheckRun['outcome']>;

/** What the App knows of a commit, so that most of its checks' webhooks cost no request. */
export interface Watch {
  /** The pull requests that it heads. With none, its checks are of no interest. */
  numbers: number[];
  baseRef?: string;
  inQueue?: boolean;
  /** The checks at the last verdict, and as they have been reported since. */
  judged?: CheckOutcomes;
  seen?: CheckOutcomes;
  /** The keys of the checks that the verdict waits for. Earlier releases waited for all, and left this out. */
  awaited?: string[];
  /** A required check has not appeared yet, so time alone may settle the verdict. */
  isExpecting?: boolean;
  /** Since when some have been running, in milliseconds. */
  waitingSince?: number;
  /** When the pull request itself was last read in full, and how often CI has had it judged since. */
  readAt?: number;
  verdicts?: number;
}
