import type { Finding } from '../../../../model/finding.js';
import { locate } from '../../../../model/finding.js';
import type { Archetype } from '../../../../model/profile.js';
import type { Proof, TestName } from '../../../../model/proof.js';
import { nameTests } from '../../../../model/proof-wording.js';
import { groupBy } from '../../../../text/group-by.js';
import type { Case } from '../../case.js';
import { quoteLine } from '../hunks.js';
import { readTestEdits } from './find.js';
import { isChanged, type Row, type TestHunk, type Weakening } from './test-hunks.js';

/** Runners put the names of suites before a test's own, and its parameters or subtests after it. */
function isCalled({ name }: TestName, own: string): boolean {
  const at = name.lastIndexOf(own);
  if (at === -1) return false;
  return !/\w$/.test(name.slice(0, at)) && /^(?:$|[[(/])/.test(name.slice(at + own.length));
}

const isIn = ({ file }: TestName, path: string): boolean => file === undefined || file === path;

/** Finds, among the old tests that the new code fails, those that a weakening is surely part of. */
function hiddenFailures(
  edits: TestHunk[],
  weakenings: Weakening[],
  failing: TestName[],
): (weakening: Weakening) => TestName[] {
  if (failing.length === 0) return () => [];
  const weakened = new Set(weakenings.flatMap(({ before }) => before.map(({ line }) => line)));
  const isOtherChange = (row: Row): boolean => isChanged(row) && /\w/.test(row.code) && !weakened.has(row.line);
  const otherChanges = groupBy(
    edits.flatMap(({ file, old }) => old.rows.filter(isOtherChange).map(({ test }) => ({ file, name: test?.name }))),
    ({ file }) => file,
  );
  return ({ kind, edit: { file }, before, after }) => {
    if (kind === 'cannot-fail') return [];
    const inFile = failing.filter((test) => isIn(test, file.previousPath ?? file.path) || isIn(test, file.path));
    const own = kind === 'expected-to-fail' ? undefined : (before[0] ?? after[0])?.test?.name;
    if (own) return inFile.filter((test) => isCalled(test, own));
    // The patch does not show which test this is, so every other change to the file's old tests must be ruled out.
    const others = [...new Set(otherChanges.get(file)?.map(({ name }) => name))];
    if (others.includes(undefined)) return [];
    return inFile.filter((test) => test.file && !others.some((name) => name && isCalled(test, name)));
  };
}

/** These promise that what worked before still does. */
const KEEPS_BEHAVIOUR = ['reliability-fixer', 'maintainability-refactorer'];
const MAX_QUOTED_ROWS = 3;
const RESTORE = 'Restore it, or say in the description why less is enough.';

const WORDING: Record<Weakening['kind'], { says: (before: string, after: string) => string; fix?: string }> = {
  loosened: {
    says: (before, after) => `An assertion is loosened: ${before} became ${after}.`,
    fix: 'Assert as much as before, with the new value if that changed, or say in the description why less is enough.',
  },
  tolerance: { says: (before, after) => `A tolerance is widened: ${before} became ${after}.` },
  'commented-out': { says: (before, after) => `An assertion is commented out: ${before} became ${after}.` },
  removed: { says: (before) => `An assertion is removed, with nothing in its place: ${before}.` },
  'test-removed': { says: (before) => `A test is removed, while what it tested seems to stay: ${before}.` },
  swallowed: {
    says: (before, after) =>
      before === after ? `A failure is swallowed: ${after}.` : `A failure of ${before} is swallowed by ${after}.`,
    fix: 'Let the assertion fail the test.',
  },
  unreachable: {
    says: (before, after) =>
      before === after ? `An assertion is kept from running: ${after}.` : `${after} keeps ${before} from running.`,
    fix: 'Let the test run to its end, or skip it openly and say why.',
  },
  'cannot-fail': {
    says: (_before, after) => `A new test checks nothing that could fail: ${after}.`,
    fix: 'Assert on what the code returns or does.',
  },
  'expected-to-fail': {
    says: (before, after) => `A test is now expected to fail: ${before ? `${before} became ` : ''}${after}.`,
    fix: 'Make the test pass, or say in the description why it may fail.',
  },
};

/** Of a long assertion, the lines that changed say most. */
function quoteRows(rows: Row[]): string {
  const changed = rows.filter(isChanged);
  const shown = rows.length > MAX_QUOTED_ROWS && changed.length > 0 ? changed : rows;
  return shown.length > 0 ? quoteLine(shown.map(({ line }) => line.text.trim()).join(' ')) : '';
}

/** Each edit that makes a test demand less. It blocks only where a run shows that it hides a failure. */
export function weakenedTests(
  { diff, isRevert }: Case,
  { name, declared }: Archetype,
  proof: Proof | undefined,
): Finding[] {
  const { edits, weakenings } = readTestEdits(diff);
  const hiddenBy = hiddenFailures(edits, weakenings, proof?.rewritten ?? []);
  const mayBlock = declared && KEEPS_BEHAVIOUR.includes(name);
  // A revert of product code takes back the tests that came with it.
  const leavesWithRevert = ({ kind }: Weakening): boolean =>
    isRevert && diff.code.length > 0 && (kind === 'removed' || kind === 'test-removed');
  const unexplained = weakenings.filter((weakening) => !leavesWithRevert(weakening));
  return unexplained.map((weakening): Finding => {
    const { kind, edit, before, after } = weakening;
    const { says, fix = RESTORE } = WORDING[kind];
    const hidden = hiddenBy(weakening);
    const shown = hidden.length > 0 ? ` The new code fails the old version of ${nameTests(hidden)}.` : '';
    const blocks = mayBlock && hidden.length > 0;
    const row = after.find(({ line }) => line.kind === 'added') ?? after[0] ?? before[0];
    return {
      rule: 'weakened-test',
      location: locate(edit.file.path, row?.line.line),
      severity: blocks ? 'CRITICAL' : 'WARNING',
      category: 'testing',
      description: says(quoteRows(before), quoteRows(after)) + shown,
      fix: blocks
        ? 'Make the code pass the old test. If the old value was wrong, assert the right one as strictly.'
        : fix,
      source: hidden.length > 0 ? 'proof' : 'diff',
    };
  });
}
