import { isDeepStrictEqual } from 'node:util';
import type { Check } from '../../github/checks.js';
import { isAwaited } from '../../pull-requests/rules/ci/awaited.js';
import type { Progress } from '../../store/schema.js';

/** A check that nobody waits for counts as skipped while it runs. */
export function progressOf(checks: Check[]): Progress {
  return Object.fromEntries(
    checks.map((check) => [check.key, check.outcome === 'running' && !isAwaited(check) ? 'skipped' : check.outcome]),
  );
}

export function isRunning(progress: Progress): boolean {
  return Object.values(progress).includes('running');
}

export function failuresIn(progress: Progress): string[] {
  return Object.keys(progress)
    .filter((key) => progress[key] === 'failed')
    .sort();
}

/** Whether CI has moved far enough since the last verdict for a new one. While it runs, only failures count. */
export function hasMoved(judged: Progress, now: Progress, isWaiting: boolean): boolean {
  if (isWaiting && isRunning(now)) return !isDeepStrictEqual(failuresIn(judged), failuresIn(now));
  return !isDeepStrictEqual(judged, now);
}
