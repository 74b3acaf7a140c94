import { keyOf, type RanTest, type RunResult, showsBehaviour, type TestFailure, testsWith } from './run.js';

/** What some tests made of one break. `silent` shows nothing: the code did not build or load, or may be equivalent. */
export type BreakVerdict = { is: 'caught'; by: RanTest[] } | { is: 'survived'; passed: RanTest[] } | { is: 'silent' };

const notices = (failure: TestFailure | undefined): boolean =>
  failure?.means === 'assertion' || (showsBehaviour(failure) && failure?.means !== 'unbound-name');

/** `control` is the same run on the unbroken code. Only a test that passed there can catch or miss anything. */
export function judgeBreak(broken: RunResult, control: RunResult): BreakVerdict {
  const expected = testsWith('passed', control);
  const results = expected.flatMap((test) => broken.tests.get(keyOf(test)) ?? []);
  const by = results.filter(({ failure }) => notices(failure));
  const hasNewTrouble = broken.trouble !== undefined && broken.trouble.message !== control.trouble?.message;
  const passed = results.filter(({ result }) => result === 'passed');
  const isAllPassed = passed.length === expected.length;
  const failsHook =
    !isAllPassed && broken.obstacles.some(({ suite, failure }) => suite !== undefined && notices(failure));
  if (by.length > 0 || failsHook || (hasNewTrouble && notices(broken.trouble))) return { is: 'caught', by };
  return passed.length > 0 && isAllPassed && !hasNewTrouble ? { is: 'survived', passed } : { is: 'silent' };
}

/**
 * Whether a test's failure under a break proves the change. In a function that the base has too, only a hunk
 * that is put back counts, and only if an assertion fails: a change with one hunk missing may throw for any test.
 */
export function provesByBreak(
  { kind, symbol, isInNewFunction }: { kind: string; symbol?: string; isInNewFunction: boolean },
  { failure }: RanTest,
  assertsNothing: boolean,
): boolean {
  const isAssertion = failure?.means === 'assertion';
  if (isInNewFunction) return isAssertion || (notices(failure) && !assertsNothing);
  // Outside a function, a hunk that is put back may only take a new name away.
  return kind === 'hunk' && isAssertion && (symbol !== undefined || failure.kind === 'assertion');
}
