import type { Proof, TestName } from '../../model/proof.js';
import { nameTests } from '../../model/proof-wording.js';
import { clip, listNames, plural } from '../../text/text.js';
import { type Comparison, proves } from './compare.js';

/** Everything that the runs showed. */
export interface Observations {
  tests: Comparison[];
  /** Why some of the changed tests have no result with the change. Each is a sentence. */
  gaps: string[];
  isEdited(test: TestName): boolean;
  /** Its failure is not due to the change's tests: its old version fails too, or it is in another file. */
  failsAnyway(test: TestName): boolean;
  changesCode: boolean;
  /** Changed manifests, lock files and submodules. */
  installed: string[];
}

type Conclusion = Pick<Proof, 'outcome' | 'reason'>;

const verb = (tests: TestName[], one: string, many: string): string => (tests.length === 1 ? one : many);
const inconclusive = (reason: string): Conclusion => ({ outcome: 'inconclusive', reason });

/** Ends a sentence with its cause, where one is known. */
export function because(sentence: string, cause: string | undefined): string {
  const line = clip(cause?.trim().split('\n')[0] ?? '', 240).replace(/[.:]$/, '');
  return line ? `${sentence}: ${line}.` : `${sentence}.`;
}

function proven(proving: Comparison[]): string {
  const fail = proving.every(({ hung }) => hung) ? verb(proving, 'hangs', 'hang') : verb(proving, 'fails', 'fail');
  return `${nameTests(proving)} ${fail} without the change and ${verb(proving, 'passes', 'pass')} with it.`;
}

/** A reason to distrust that the tests passed without the change, if there is one. */
function doubtAbout(deciding: Comparison[]): string | undefined {
  const unloaded = deciding.filter(({ base, head, why }) => head === 'passed' && base === 'not-run' && why);
  if (unloaded.length > 0) {
    const sentence = because(`Without the change, ${nameTests(unloaded)} cannot load`, unloaded[0]?.why);
    return `${sentence} Such a test fails whatever it asserts.`;
  }
  const unrun = deciding.filter(({ base, head, why }) =>
    head === 'not-run' ? why : head === 'passed' && base === 'not-run',
  );
  if (unrun.length > 0)
    return because(`${nameTests(unrun)} did not run both with and without the change`, unrun[0]?.why);
  if (deciding.some(({ head }) => head === 'passed')) return undefined;
  const skipped = deciding.filter(({ head }) => head === 'not-run');
  return skipped.length > 0 ? `${nameTests(skipped)} ${verb(skipped, 'was', 'were')} skipped.` : 'No test passed.';
}

function withoutProof({ tests, gaps, isEdited, changesCode, installed }: Observations): Conclusion {
  const flaky = tests.filter(({ isFlaky }) => isFlaky);
  if (flaky.length > 0) return inconclusive(`The result is flaky: a second run gave another for ${nameTests(flaky)}.`);
  const edited = tests.filter(isEdited);
  const doubt = gaps[0] ?? (edited.length > 0 ? doubtAbout(edited) : undefined) ?? doubtAbout(tests);
  if (doubt) return inconclusive(doubt);
  if (installed.length > 0 && !changesCode)
    return inconclusive(`The change is in ${listNames(installed)}, and both runs use what is installed.`);
  const either = (edited.length > 0 ? edited : tests).filter(({ head }) => head === 'passed');
  const subject = edited.length > 0 ? nameTests(either) : `The ${plural(either.length, 'test')} that ran`;
  const remark = changesCode
    ? installed.length > 0 && `Both runs had the new ${listNames(installed)}.`
    : 'Nothing but tests changed.';
  const reason = `${subject} ${verb(either, 'passes', 'pass')} without the change too.`;
  return { outcome: 'passes-without-change', reason: remark ? `${reason} ${remark}` : reason };
}

export function conclude(seen: Observations): Conclusion {
  const failing = seen.tests.filter(({ head, isFlaky }) => head === 'failed' && !isFlaky);
  const proving = seen.tests.filter(proves);
  const own = failing.filter((test) => seen.isEdited(test) || !seen.failsAnyway(test));
  if (proving.length === 0 && own.length > 0) {
    const sentence = `${nameTests(own)} ${verb(own, 'fails', 'fail')} with the change`;
    return { outcome: 'fails', reason: because(sentence, own[0]?.why) };
  }
  const { outcome, reason }: Conclusion =
    proving.length > 0 ? { outcome: 'proven', reason: proven(proving) } : withoutProof(seen);
  if (failing.length === 0) return { outcome, reason };
  return {
    outcome,
    reason: `${reason} Note that ${nameTests(failing)} ${verb(failing, 'fails', 'fail')} with the change.`,
  };
}
