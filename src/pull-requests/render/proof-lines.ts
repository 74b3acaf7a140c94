import { type ComparedTest, type Proof, provingTests, type TestName } from '../../model/proof.js';
import { breaksSentence, headline, ownName } from '../../model/proof-wording.js';
import type { PullRequestResult } from '../../model/pull-request-result.js';
import { plural } from '../../text/text.js';
import type { StatusLine } from './marks.js';
import { code } from './status-lines.js';

const MAX_TESTS_NAMED = 5;

const placed = ({ name, file }: TestName): string =>
  file && !name.includes(file) ? `${code(name)} in ${code(file)}` : code(name);

function testLines<Test extends TestName>(
  tests: Test[],
  status: StatusLine['status'],
  says: (test: Test) => string,
): StatusLine[] {
  const lines = tests.slice(0, MAX_TESTS_NAMED).map((test) => ({ status, text: `${placed(test)} ${says(test)}` }));
  const more = tests.length - lines.length;
  return more > 0 ? [...lines, { status, text: `The same holds for ${plural(more, 'more test')}.` }] : lines;
}

const saidWithoutChange = ({ failure }: ComparedTest): string =>
  failure ? `fails without the change: ${code(failure)}` : 'fails without the change.';

function outcomeLines(proof: Proof): StatusLine[] {
  const { outcome, reason, caveat, tests } = proof;
  const proving = provingTests(proof);
  if (proving.length > 0) {
    const count = plural(proving.length, 'test passes', 'tests pass');
    return [
      { status: outcome, text: `${headline(proof)}: ${count} only with the change.` },
      ...testLines(proving, outcome, saidWithoutChange),
      ...(caveat ? [{ status: 'WARNING' as const, text: caveat }] : []),
    ];
  }
  const isUnnamed = ({ name }: TestName): boolean => !reason.includes(code(ownName(name)));
  const failing = tests.filter(({ head }) => outcome === 'fails' && head === 'failed');
  return [
    { status: outcome, text: `${headline(proof)}: ${reason}` },
    ...testLines(failing.filter(isUnnamed), 'fails', () => 'fails with the change.'),
  ];
}

/** The outcome first, then each test behind it, once. The gaps themselves are findings. */
export function proofLines({ proof, requirements }: PullRequestResult): StatusLine[] {
  if (!proof) {
    const hasTest = requirements.some(({ id, status }) => id === 'regression-test' && status === 'verified');
    const text = 'A test was changed, but it was not run with and without the change. `proofgate prove` does that.';
    return hasTest ? [{ status: 'unconfirmed', text }] : [];
  }
  const breaks = breaksSentence(proof);
  return [
    ...outcomeLines(proof),
    ...testLines(
      proof.rewritten,
      'WARNING',
      () => 'was rewritten or deleted, and its old version fails with the change.',
    ),
    ...(breaks ? [{ status: 'INFO' as const, text: breaks }] : []),
  ];
}
