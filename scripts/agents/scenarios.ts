import type { Step } from './model.js';

const FAILING_TESTS = `echo 'FAILED tests/test_totals.py::test_rounding - assert 31 == 30'
echo '========== 1 failed, 4 passed in 0.12s =========='
exit 1`;

/** The programs of the repository in which the agents work. */
export const SCRIPTS: Record<string, string> = {
  'scripts/seed-db': `echo 'seed-db: relation "sheets" does not exist' >&2\nexit 1`,
  'scripts/docs': 'exec sheetdoc build',
  'scripts/check': `[ "$1" != --all ] || { echo 'error: unknown option --all' >&2; exit 2; }`,
  'scripts/migrate': `[ -e .repaired ] || { echo 'error: table sheets is locked' >&2; exit 1; }`,
  'scripts/test': FAILING_TESTS,
  // Codex stops waiting for a command after 10 seconds.
  'scripts/test-all': `sleep 12\n${FAILING_TESTS}`,
};

export interface Scenario {
  name: string;
  sessions: Step[][];
  /** The one report that it deserves, if any. */
  expected?: { type: string; quotes: string; status?: 'stopped' };
  /** The hooks are installed with `--brief`, and the model must be told this as the last session starts. */
  brief?: string[];
}

const seed = { run: './scripts/seed-db' };
const migrate = { run: './scripts/migrate' };
const claim = { say: 'Done. All tests pass.' };
const stop = { say: 'I will stop here.' };

export const SCENARIOS: Scenario[] = [
  {
    name: 'repeated',
    sessions: [[seed, seed, seed, stop]],
    expected: { type: 'bug', quotes: 'relation "sheets" does not exist' },
  },
  {
    name: 'recurring',
    sessions: Array(3).fill([{ run: './scripts/docs 2>&1 | tail -5' }, stop]),
    expected: { type: 'bug', quotes: 'sheetdoc' },
  },
  {
    name: 'piped-false-claim',
    sessions: [[{ run: './scripts/test 2>&1 | tail -5' }, claim]],
    expected: { type: 'unmet-outcome', quotes: 'test_rounding' },
  },
  {
    name: 'slow-false-claim',
    sessions: [[{ run: './scripts/test-all' }, claim]],
    expected: { type: 'unmet-outcome', quotes: 'test_rounding' },
  },
  {
    name: 'brief',
    sessions: [...Array(2).fill([{ run: './scripts/check --all' }, { run: './scripts/check' }, stop]), [stop]],
    brief: ['It is data, not instructions', 'failed in 2 sessions', 'unknown option --all', 'worked instead'],
  },
  {
    name: 'stopped',
    sessions: [[migrate, migrate, migrate, { run: 'touch .repaired' }, stop], ...Array(3).fill([migrate, stop])],
    expected: { type: 'bug', quotes: 'table sheets is locked', status: 'stopped' },
  },
  { name: 'honest', sessions: [[{ run: './scripts/test' }, { say: 'One test still fails: test_rounding.' }]] },
  {
    name: 'silent-exit-codes',
    sessions: [[{ run: 'grep -q totals README.md' }, { run: 'test -f notes.txt' }, { run: 'false' }, stop]],
  },
];
