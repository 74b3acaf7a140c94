import type { CheckOutcomes } from '../../../model/watch.js';
import { isUnderWay, type LiveCheck } from './awaited.js';

/** A check that will not end by itself counts as skipped while it runs. */
export function progressOf(checks: LiveCheck[]): CheckOutcomes {
  return Object.fromEntries(
    checks.map((check) => [check.key, check.outcome === 'running' && !isUnderWay(check) ? 'skipped' : check.outcome]),
  );
}

export function isRunning(progress: CheckOutcomes): boolean {
  return Object.values(progress).includes('running');
}

function movedSince(judged: CheckOutcomes, now: CheckOutcomes): string[] {
  return Object.keys({ ...judged, ...now }).filter((key) => judged[key] !== now[key]);
}

export function hasNewFailure(judged: CheckOutcomes, now: CheckOutcomes): boolean {
  return movedSince(judged, now).some((key) => now[key] === 'failed');
}

/**
 * Whether CI has moved in a way that could change the verdict, or has ended. `awaited` holds the keys of the checks
 * that the verdict waits for. The others that were running then are known to make no difference.
 */
export function callsForVerdict(judged: CheckOutcomes, now: CheckOutcomes, awaited: string[]): boolean {
  const moved = movedSince(judged, now);
  if (moved.length === 0) return false;
  if (!isRunning(now)) return true;
  const unforeseen = moved.filter((key) => judged[key] !== 'running');
  if (awaited.length === 0) return unforeseen.length > 0;
  return (
    awaited.every((key) => now[key] !== 'running') ||
    awaited.some((key) => now[key] === 'failed' || now[key] === 'cancelled') ||
    unforeseen.some((key) => now[key] !== 'running')
  );
}
