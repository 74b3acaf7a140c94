import { retriedAttempts, type TestReport } from '../../../../model/ci-report.js';
import { anyOf } from '../../../../text/patterns.js';
import { plural } from '../../../../text/text.js';
import type { Case } from '../../case.js';
import { whatChecksSay } from '../../ci/checks.js';
import { type ClaimKind, contradicted, type Outcome, unconfirmed, verified } from '../kind.js';

/** A command that runs tests, in backticks. */
export const TEST_COMMAND =
  /`[^`]{0,120}\b(?:tests?|pytest|jest|vitest|rspec|phpunit|nextest|ctest|tox)\b[^`]{0,200}`/i;

const SAME_CLAUSE = /(?:(?!\b(?:where|that|which|you|we)\b)[^.;]){0,60}?/;
const PASSES = /(?:(?:are|is|all|still|now|continue to) ){0,3}(?:pass(?:es|ed|ing)?|green|succeed(?:s|ed)?)\b/;
const WORDING = anyOf(
  new RegExp(`\\b(?:tests|specs|suites?|test|ci)\\b${SAME_CLAUSE.source}\\s${PASSES.source}(?! (?:an?|the|\`))`), // All tests pass
  new RegExp(`${TEST_COMMAND.source}\\W{1,6}(?:\\d+ )?${PASSES.source}`), // `npm test`: 12 passed
  new RegExp(`^✅ ?${TEST_COMMAND.source}`), // ✅ `npm test`
);
const QUALIFIED = anyOf(
  /\b(?:not|never|should|will|would|must|once|until|unless|if|when|whether|before|previously|used to)\b|n't\b/,
  /\b(?:make|makes|ensure|ensures|except|apart from|other than|but|even|despite)\b/, // make sure that tests pass
  /(?<!\b(?:0|no|zero) (?:tests? )?)\bfail/, // 40 pass, 2 fail
);

function whatReportsSay({ facts: { reports = [] } }: Case): Outcome | undefined {
  const runs = reports.filter((report): report is TestReport => report.kind === 'tests');
  const failedIn = (run: TestReport): number => run.failed - retriedAttempts(run);
  const failed = runs.find((run) => failedIn(run) > 0);
  if (failed) return contradicted(`\`${failed.file}\` has ${plural(failedIn(failed), 'failed test')}.`);
  const passed = runs.reduce((sum, run) => sum + run.tests - run.skipped - run.failed, 0);
  const isSound = passed > 0 && runs.every(({ problem, empty }) => !problem || empty);
  return isSound ? verified(`${plural(passed, 'test')} passed in CI.`) : undefined;
}

function whatTestChecksSay({ facts, testChecks }: Case): Outcome | undefined {
  const said = whatChecksSay(testChecks, facts);
  if (!said) return undefined;
  if (said.outcome === 'failed') return contradicted(said.evidence);
  return said.outcome === 'passed' ? verified(said.evidence) : unconfirmed(said.evidence);
}

function whatProofSays({ facts: { proof } }: Case): Outcome | undefined {
  if (proof?.outcome === 'fails') return contradicted('A test that this change adds or edits fails with it.');
  const passed = proof?.tests.length && proof.tests.every(({ head }) => head === 'passed');
  return passed ? verified('The changed tests were run, and pass.') : undefined;
}

/** The worst that the CI reports, the checks and the proof say of the tests. */
export function whatRunsSay(subject: Case): Outcome | undefined {
  const said = [whatReportsSay(subject), whatTestChecksSay(subject), whatProofSays(subject)];
  const withStatus = (status: Outcome['status']): Outcome | undefined => said.find((one) => one?.status === status);
  return withStatus('contradicted') ?? withStatus('unconfirmed') ?? withStatus('verified');
}

export const testsPass: ClaimKind = {
  name: 'tests-pass',
  covers: ['tests-pass'],
  fix: 'Fix the failure, or re-run it if it is a flake. Otherwise correct the description.',
  read: ({ text }) => WORDING.test(text) && !QUALIFIED.test(text.replace(/`[^`]*`/g, '`')),
  check: (_, subject) => whatRunsSay(subject) ?? unconfirmed('No test report or test check was seen.'),
  examples: {
    claims: [
      'All tests pass.',
      'The unit tests are green locally.',
      '`cargo test --workspace`: 1797 passed, 0 failed',
      '- [x] New and existing unit tests pass locally with my changes',
    ],
    others: [
      'The tests should pass now.',
      'The tests do not pass yet.',
      'All tests pass except the two for Windows.',
      'The test passes a null to the parser.',
      'Add a test for the case where callers pass null.',
    ],
  },
};
