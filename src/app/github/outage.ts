import type { Probot } from 'probot';
import { isOutcomeUnknown } from '../../github/errors.js';

const SHORTEST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 30_000;

/** Finds out whether GitHub as a whole is down. If it is, a failed job waits without using up its attempts. */
export class OutageWatch {
  private since: number | undefined;

  constructor(private readonly probot: Probot) {}

  /** How long to wait for GitHub, which grows with the outage; `undefined` if it is up. Any answer but a 5xx will do. */
  async waitMs(): Promise<number | undefined> {
    const api = await this.probot.auth();
    const down = await api.rest.apps.getAuthenticated().then(() => false, isOutcomeUnknown);
    this.since = down ? (this.since ?? Date.now()) : undefined;
    return this.since && Math.min(Math.max((Date.now() - this.since) / 4, SHORTEST_WAIT_MS), LONGEST_WAIT_MS);
  }

  noteSuccess(): void {
    this.since = undefined;
  }
}
