import type { CheckRun } from '../../../model/pull-request.js';

/** Checks that wait for all the others, Proofgate's included, or for a person. */
const OTHER_GATES = [
  /^tide$/, // Prow's merge pool
  /^policy-bot\b/, // policy-bot: main
  /^mergify\b|^Queue: Embarked/i, // Mergify Merge Protections
  /merge[- ]?gatekeeper|all[- _]?checks|wait[- _]for[- _](?:all|checks|status)/i, // wait-for-checks
  /^(?:license\/cla|pullapprove\d*|code-review\/.*|WIP)$/, // code-review/reviewable
];

export function isAwaited({ name, outcome }: CheckRun): boolean {
  return outcome === 'running' && !OTHER_GATES.some((gate) => gate.test(name));
}

/** Whether `decide` could say something else once the running checks have ended, all well or all badly. */
export function couldChange<T>(checks: CheckRun[], decide: (checks: CheckRun[]) => T): boolean {
  if (!checks.some(isAwaited)) return false;
  const now = decide(checks);
  return (['passed', 'failed'] as const).some(
    (outcome) => decide(checks.map((check) => (isAwaited(check) ? { ...check, outcome } : check))) !== now,
  );
}
