import { retriedAttempts, type TestReport } from '../../../model/ci-report.js';
import { nameTests } from '../../../model/proof-wording.js';
import type { CheckRun } from '../../../model/pull-request.js';
import { plural } from '../../../text/text.js';
import type { Case } from '../case.js';
import { whatChecksSay } from '../ci/checks.js';
import { matchesAny } from '../pattern.js';
import { type ClaimOutcome, contradicted, unconfirmed, verified } from './kind.js';
import { isNamedIn, runsEveryKind, type TestScope } from './test-scope.js';

const EVERY_TEST: TestScope = { extent: 'all', groups: [] };

/** Whether a failure in the check or test of this name is surely one of the tests in the scope. */
function isInScope(scope: TestScope, name: string, { diff }: Case): boolean {
  if (scope.extent === 'command') return runsEveryKind(name);
  // Where a test was added, it may be the one that fails.
  if (scope.extent === 'old') return diff.files.every(({ kind }) => kind !== 'test');
  return scope.extent === 'all' || (scope.extent === 'some' && isNamedIn(scope, name));
}

const unsure = (failure: string): ClaimOutcome =>
  unconfirmed(`${failure} That may not be what the description speaks of.`);

function whatReportsSay(subject: Case, scope: TestScope): ClaimOutcome | undefined {
  const runs = (subject.facts.reports ?? []).filter((report): report is TestReport => report.kind === 'tests');
  const failedIn = (run: TestReport): number => run.failed - retriedAttempts(run);
  const describe = (run: TestReport): string => `\`${run.file}\` has ${plural(failedIn(run), 'failed test')}.`;
  const failing = runs.filter((run) => failedIn(run) > 0);
  const refuting = failing.find(({ file, failures }) =>
    [file, ...failures.filter(({ flaky }) => !flaky).map(({ name }) => `${file} ${name}`)].some((name) =>
      isInScope(scope, name, subject),
    ),
  );
  if (refuting) return contradicted(describe(refuting));
  if (failing[0]) return unsure(describe(failing[0]));
  const passed = runs.reduce((sum, run) => sum + run.tests - run.skipped - run.failed, 0);
  const isSound = passed > 0 && runs.every(({ problem, empty }) => !problem || empty);
  return isSound ? verified(`${plural(passed, 'test')} passed in CI.`) : undefined;
}

/** `test (windows)` failed, and `test (linux)` passed. */
function passesElsewhere({ name }: CheckRun, checks: CheckRun[]): boolean {
  const jobOf = (full: string): string => full.replace(/\(.*|\b(?:linux|ubuntu|mac|windows).*/i, '');
  return checks.some((other) => other.outcome === 'passed' && other.name !== name && jobOf(other.name) === jobOf(name));
}

function whatTestChecksSay(subject: Case, scope: TestScope, isLocal: boolean): ClaimOutcome | undefined {
  const all = (subject.facts.checks ?? []).filter(({ name }) => matchesAny(name, subject.testChecks));
  const meant = all.filter(({ name }) => isInScope(scope, name, subject));
  // A check of all the tests can confirm a claim about some of them, but cannot refute it.
  const said = whatChecksSay(meant.length > 0 ? meant : all.filter(({ name }) => runsEveryKind(name)));
  if (said?.outcome !== 'failed') return said && (said.outcome === 'passed' ? verified : unconfirmed)(said.evidence);
  const refutes = (check: CheckRun): boolean =>
    check.outcome === 'failed' && !(isLocal && passesElsewhere(check, meant));
  return meant.some(refutes) ? contradicted(said.evidence) : unsure(said.evidence);
}

function whatProofSays(subject: Case, scope: TestScope): ClaimOutcome | undefined {
  const { outcome, tests = [] } = subject.facts.proof ?? {};
  const failing = tests.filter(({ head }) => head === 'failed');
  const meant = failing.filter(({ name, file = '' }) =>
    // Only this outcome says that the failing test is one that the change adds or edits.
    scope.extent === 'new' ? outcome === 'fails' : isInScope(scope, `${file} ${name}`, subject),
  );
  if (meant.length > 0) return contradicted(`Failed when run with this change: ${nameTests(meant)}.`);
  if (failing.length > 0) return unsure(`Failed when run with this change: ${nameTests(failing)}.`);
  if (outcome === 'fails')
    return (scope.extent === 'some' ? unsure : contradicted)('A test that this change adds or edits fails with it.');
  const passed = tests.length > 0 && tests.every(({ head }) => head === 'passed');
  return passed ? verified('The changed tests were run, and pass.') : undefined;
}

/** The worst that the CI reports, the checks and the proof say of the tests in the scope. */
export function whatRunsSay(subject: Case, scope = EVERY_TEST, isLocal = false): ClaimOutcome | undefined {
  const said = [
    whatReportsSay(subject, scope),
    whatTestChecksSay(subject, scope, isLocal),
    whatProofSays(subject, scope),
  ];
  const withStatus = (status: ClaimOutcome['status']): ClaimOutcome | undefined =>
    said.find((one) => one?.status === status);
  return withStatus('contradicted') ?? withStatus('unconfirmed') ?? withStatus('verified');
}
