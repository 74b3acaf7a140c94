import type { ComparedTest, TestName } from '../../model/proof.js';
import { lacksDependency, missingNewName } from './missing-names.js';
import type { RanTest, Run } from './run.js';

/** What the text of the change says, for reading the runs. */
export interface ChangeText {
  /** The paths and the text of the changed code. */
  code: { before: string; after: string };
  /** Whether the change adds or edits this test, as far as its source shows. */
  isEdited(test: TestName): boolean;
}

export interface Comparison extends ComparedTest {
  /** Why it failed with the change, or else why it has no result on one side. */
  why?: string;
  /** Without the change it never ended. */
  hung?: boolean;
  /** A second run gave another result. */
  isFlaky?: boolean;
}

export const proves = ({ base, head }: ComparedTest): boolean => base === 'failed' && head === 'passed';

const loadFailureOf = (run: Run, file: string | undefined): string | undefined =>
  (run.loadFailures.find((each) => each.file === file) ?? run.loadFailures.find((each) => !each.file || !file))
    ?.message;

/** A run that hangs leaves no report, or half of one. These are the tests to blame. */
function hangingTests(base: Run, head: Run, text: ChangeText): Set<string> {
  if (!base.hung || head.hung) return new Set();
  const passing = [...head.tests].filter(([, { result }]) => result === 'passed');
  const unfinished = passing.filter(([key]) => base.tests.get(key)?.result !== 'passed');
  // Where every test ended and the process did not, one of them left something running.
  const suspects = unfinished.length > 0 ? unfinished : passing;
  const edited = suspects.filter(([, test]) => text.isEdited(test));
  return new Set((edited.length > 0 ? edited : suspects).map(([key]) => key));
}

function withoutChange(test: RanTest, old: RanTest | undefined, base: Run, text: ChangeText): Partial<Comparison> {
  const newName = old?.result === 'failed' ? missingNewName(old.message, text.code) : undefined;
  if (newName) return { why: `\`${newName}\` is new` };
  return old ? { base: old.result } : { why: loadFailureOf(base, test.file) };
}

/** The two runs of one job, test by test. Exit codes play no part. */
export function compareRuns(base: Run, head: Run, text: ChangeText): Map<string, Comparison> {
  const hanging = hangingTests(base, head, text);
  const compared = new Map<string, Comparison>();
  for (const [key, test] of head.tests) {
    const { name, file, result, message } = test;
    const old = base.tests.get(key);
    const comparison: Comparison = {
      name,
      file,
      base: 'not-run',
      head: result,
      ...withoutChange(test, old, base, text),
    };
    if (hanging.has(key)) Object.assign(comparison, { base: 'failed', hung: true });
    if (result === 'failed') comparison.why = message;
    const isMachinesFault = head.hung || (old?.result !== 'passed' && lacksDependency(message));
    if (result === 'failed' && isMachinesFault) Object.assign(comparison, { base: 'not-run', head: 'not-run' });
    compared.set(key, comparison);
  }
  for (const [key, { name, file, result }] of base.tests) {
    if (compared.has(key)) continue;
    // These tests load on the old code, so it is the change that stops them.
    const why = loadFailureOf(head, file);
    const isBroken = why !== undefined && !lacksDependency(why) && result !== 'not-run';
    compared.set(key, { name, file, base: result, head: isBroken ? 'failed' : 'not-run', why });
  }
  return compared;
}

/** The first comparison. A deciding test whose result differs in the second one is marked as flaky. */
export function confirm(first: Map<string, Comparison>, second: Map<string, Comparison>): Comparison[] {
  return [...first].map(([key, test]) => {
    const again = second.get(key) ?? { ...test, base: 'not-run', head: 'not-run' };
    const holds = proves(test) ? proves(again) : test.head !== 'failed' || again.head === 'failed';
    if (holds) return test;
    // It must not read as a proof, whichever of the two runs looked like one.
    return { ...(proves(again) ? test : again), isFlaky: true };
  });
}
