import type { GitHubApi } from '../../github/repository.js';

/** What is left to a token's other users, as a share of its limit. */
const RESERVED_SHARE = 0.02;

/** What GitHub's answers have said about a token's rate limit. A server without one says nothing. */
export class Allowance {
  /** The requests that may still be spent. */
  left = Infinity;
  resetsAt = 0;

  constructor(api: GitHubApi) {
    api.hook.after('request', ({ headers }) => this.note(headers));
  }

  private note(headers: Record<string, unknown>): void {
    const [limit = 0, remaining, reset] = ['limit', 'remaining', 'reset'].map((name) =>
      headers[`x-ratelimit-${name}`] === undefined ? undefined : Number(headers[`x-ratelimit-${name}`]),
    );
    if (remaining === undefined || reset === undefined || reset * 1000 < this.resetsAt) return;
    const left = remaining - Math.floor(limit * RESERVED_SHARE);
    // Answers come in any order, so within one period the lowest count is the latest.
    this.left = reset * 1000 > this.resetsAt ? left : Math.min(this.left, left);
    this.resetsAt = reset * 1000;
  }
}
