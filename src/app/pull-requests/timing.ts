import type { Watch } from '../../model/watch.js';

// When the App comes back to a commit. Every pause grows, so a push costs a few judgements however its checks end.

const FIRST_LOOK_MS = 15_000;
/** After a webhook the next look comes sooner, since checks end together and the webhook of another may have been lost. */
const LOOK_AFTER_WEBHOOK_MS = 5000;
const LONGEST_PAUSE_MS = 5 * 60_000;
/** This many verdicts on a commit follow CI at once. Later ones wait until CI has been quiet for a while. */
const PROMPT_VERDICTS = 3;
const FIRST_QUIET_MS = 4000;
/** For this long after a pull request was read in full, its webhooks are trusted to tell of any change. */
const TRUSTED_MS = 10 * 60_000;

/** A webhook can be lost, so a commit whose checks are running is looked at now and then. */
export function pauseBeforeLook({ waitingSince = Date.now() }: Watch, isAfterWebhook = false): number {
  const shortest = isAfterWebhook ? LOOK_AFTER_WEBHOOK_MS : FIRST_LOOK_MS;
  return Math.min(Math.max(shortest, 2 * (Date.now() - waitingSince)), LONGEST_PAUSE_MS);
}

export function wasReadLately({ readAt = 0 }: Partial<Watch> = {}): boolean {
  return Date.now() - readAt < TRUSTED_MS;
}

/** How long CI must be quiet before its news is judged. */
export function quietNeeded(watch: Watch): number {
  const { verdicts = 0, judged = {} } = watch;
  const isAlone = Object.keys(judged).length <= 1;
  if (verdicts < PROMPT_VERDICTS || isAlone || !wasReadLately(watch)) return 0;
  return Math.min(FIRST_QUIET_MS * 2 ** (verdicts - PROMPT_VERDICTS), LONGEST_PAUSE_MS);
}
