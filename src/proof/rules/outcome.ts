import type { Proof } from '../../model/proof.js';
import { nameTests } from '../../model/proof-wording.js';
import { listNames, plural } from '../../text/text.js';
import { type Comparison, type IsEdited, proves } from './compare.js';
import type { NamedTest, TestFailure } from './run.js';

/** Everything that the runs showed. */
export interface Observations {
  tests: Comparison[];
  /** Why some of the changed tests have no result, or the runner is red. Each is a sentence. */
  doubts: string[];
  /** With the change, a changed test file hangs or is red, and no test is to blame. Nothing is proven then. */
  isUnsound: boolean;
  /** The change adds or edits it. */
  isEdited: IsEdited;
  /** Its failure is not due to the change: its old version fails too, or it is in another file. */
  failsAnyway(test: Comparison): boolean;
  changesCode: boolean;
  changesOnlyTypes: boolean;
  /** Changed manifests, lock files and submodules. */
  installed: string[];
}

export type Conclusion = Pick<Proof, 'outcome' | 'reason' | 'caveat'>;

/** Tests with one title are named once. */
const verb = (tests: NamedTest[], one: string, many: string): string =>
  new Set(tests.map(({ title }) => title)).size === 1 ? one : many;
const named = (tests: NamedTest[]): string => nameTests(tests.map(({ title }) => ({ name: title })));
const inconclusive = (reason: string): Conclusion => ({ outcome: 'inconclusive', reason });

/** Ends a sentence with its cause, where one is known. */
export function because(sentence: string, cause: string | undefined): string {
  const line = cause?.replace(/[.:]$/, '');
  return line ? `${sentence}: ${line}.` : `${sentence}.`;
}

const causeOf = ({ kind, name, message, means }: TestFailure): string =>
  kind === 'new-name' && name && means !== 'missing-module' && !/^error|\.go:\d/.test(message)
    ? `\`${name}\` is new`
    : message;

function provenByOldCode(proving: Comparison[]): string {
  const hang = proving.every(({ baseFailure }) => baseFailure?.kind === 'hang');
  const fail = hang ? verb(proving, 'hangs', 'hang') : verb(proving, 'fails', 'fail');
  return `${named(proving)} ${fail} without the change and ${verb(proving, 'passes', 'pass')} with it.`;
}

function provenByBreak(catching: Comparison[]): string {
  const does = `${verb(catching, 'passes', 'pass')} with it, and ${verb(catching, 'fails', 'fail')}`;
  return `${named(catching)} cannot run without the change, ${does} when the new code is broken: ${catching[0]?.catches}.`;
}

/** The tests that pass with the change, and have no result that counts without it. */
export const lacksBaseResult = ({ base, head, isFlaky }: Comparison): boolean =>
  head === 'passed' && base === 'not-run' && !isFlaky;

function whyNoBaseResult(tests: Comparison[]): string {
  const failure = tests[0]?.baseFailure;
  const alike = tests.filter(({ baseFailure }) => baseFailure?.kind === failure?.kind);
  if (!failure) return `${named(alike)} did not run without the change.`;
  if (failure.kind === 'new-name' || failure.kind === 'build') {
    const sentence = because(`Without the change, ${named(alike)} cannot run`, causeOf(failure));
    return `${sentence} Such a test fails whatever it asserts.`;
  }
  if (failure.kind === 'not-installed')
    return because('The old code needs something that is not installed', failure.message);
  if (!failure.means) return because(`Without the change, ${named(alike)} gave no result`, failure.message);
  return because(
    `Without the change, ${named(alike)} ${verb(alike, 'fails', 'fail')} in a way that proves nothing`,
    failure.message,
  );
}

/** A sentence on the tests that have no result with the change. */
function whyNotRun(tests: Comparison[]): string | undefined {
  const unrun = tests.filter(({ head, isFlaky }) => head === 'not-run' && !isFlaky);
  const stopped = unrun.filter(({ headFailure }) => headFailure);
  if (stopped.length > 0) return because(`${named(stopped)} could not run`, stopped[0]?.headFailure?.message);
  const unseen = unrun.filter(({ neverRan }) => neverRan);
  if (unseen.length > 0) return `${named(unseen)} never ran: the runner leaves ${verb(unseen, 'it', 'them')} out.`;
  return unrun.length > 0 ? `${named(unrun)} ${verb(unrun, 'was', 'were')} skipped.` : undefined;
}

/** A doubt about a run already tells of the tests that it stopped. */
function caveatsOn(tests: Comparison[], [doubt]: string[]): (string | undefined)[] {
  return [doubt, whyNotRun(doubt ? tests.filter(({ headFailure }) => !headFailure) : tests)];
}

function passesEitherWay(either: Comparison[], areEdited: boolean, seen: Observations): Conclusion {
  const { installed, changesCode } = seen;
  if (installed.length > 0 && !changesCode)
    return inconclusive(`The change is in ${listNames(installed)}, and both runs use what is installed.`);
  if (seen.changesOnlyTypes)
    return inconclusive(
      'Only types changed, and the tests ran without a check of types that tells the two versions apart.',
    );
  const subject = areEdited ? named(either) : `The ${plural(either.length, 'test')} that ran`;
  const remark = changesCode
    ? installed.length > 0 && `Both runs had the new ${listNames(installed)}.`
    : 'Nothing but tests changed.';
  const reason = `${subject} ${verb(either, 'passes', 'pass')} without the change too.`;
  return { outcome: 'passes-without-change', reason: remark ? `${reason} ${remark}` : reason };
}

function withoutProof(seen: Observations): Conclusion {
  const { tests, doubts } = seen;
  const edited = tests.filter(seen.isEdited);
  const deciding = edited.length > 0 ? edited : tests;
  const undecided = deciding.filter(lacksBaseResult);
  const passing = deciding.filter(({ head }) => head === 'passed');
  const reasons = [
    undecided.length > 0 ? whyNoBaseResult(undecided) : undefined,
    ...caveatsOn(edited.length > 0 || passing.length === 0 ? deciding : [], doubts),
  ].filter(Boolean);
  if (reasons.length > 0)
    return inconclusive([...(seen.changesOnlyTypes ? ['Only types changed.'] : []), ...reasons].join(' '));
  return passing.length > 0 ? passesEitherWay(passing, edited.length > 0, seen) : inconclusive('No test passed.');
}

function failsWithChange(failing: Comparison[]): string {
  const where = failing.every(({ isWholeFile }) => isWholeFile) ? ', outside any test' : '';
  const cause = failing[0]?.headFailure?.message;
  return because(`${named(failing)} ${verb(failing, 'fails', 'fail')} with the change${where}`, cause);
}

function withoutFailure(seen: Observations): Conclusion {
  const { tests, doubts } = seen;
  const flaky = tests.filter(({ isFlaky }) => isFlaky);
  const flake = flaky.length > 0 && `The result is flaky: a second run gave another for ${named(flaky)}.`;
  const proving = tests.filter(proves);
  const catching = tests.filter(({ catches }) => catches);
  if (seen.isUnsound) return inconclusive(doubts.join(' '));
  if (proving.length + catching.length === 0) return flake ? inconclusive(flake) : withoutProof(seen);
  const how = proving.length > 0 ? provenByOldCode(proving) : provenByBreak(catching);
  const caveat = [flake, ...caveatsOn(tests.filter(seen.isEdited), doubts)].filter(Boolean).join(' ');
  return { outcome: 'proven', reason: how, caveat };
}

/** A failure that the change causes outweighs any proof. */
export function conclude(seen: Observations): Conclusion {
  const failing = seen.tests.filter(({ head }) => head === 'failed');
  const own = failing.filter((test) => seen.isEdited(test) || test.base === 'passed' || !seen.failsAnyway(test));
  if (own.length > 0) return { outcome: 'fails', reason: failsWithChange(own) };
  const { outcome, reason, caveat } = withoutFailure(seen);
  const note =
    failing.length > 0 &&
    `Note that ${named(failing)} ${verb(failing, 'fails', 'fail')} with the change and without it.`;
  const rest = [caveat, note].filter(Boolean).join(' ');
  return rest
    ? { outcome, reason: `${reason} ${rest}`, ...(outcome === 'proven' && { caveat: rest }) }
    : { outcome, reason };
}
