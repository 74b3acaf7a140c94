import type { CheckRun } from '../../../model/pull-request.js';
import type { Case, Evidence } from '../case.js';
import { listNames } from '../diff/diff.js';
import { matchesAny } from '../pattern.js';
import type { Requirement } from '../requirements/definition.js';

/** What the checks that a requirement names say; `undefined` where none of them ran. */
export function weighChecks({ checks: patterns, core }: Requirement, { facts }: Case): Evidence | undefined {
  const matching = (facts.checks ?? []).filter(({ name }) => matchesAny(name, patterns));
  const named = (wanted: CheckRun['outcome']): string =>
    listNames(matching.filter(({ outcome }) => outcome === wanted).map(({ name }) => name));
  const [failed, running, passed] = [named('failed'), named('running'), named('passed')];
  if (failed) {
    // It may be a flake, and it has a red mark of its own.
    const severity = core ? undefined : 'WARNING';
    return {
      status: 'missing',
      evidence: `The check ${failed} failed.`,
      location: 'checks',
      severity,
      fix: 'Fix the failure, or re-run the check if it is a flake.',
    };
  }
  if (running) {
    const fix = 'Order the Proofgate job after that check with `needs:`, or re-run it once the check ends.';
    return { status: 'pending', evidence: `The check ${running} is still running.`, location: 'checks', fix };
  }
  return passed ? { status: 'verified', evidence: `The check ${passed} passed.` } : undefined;
}
