import { describe, expect, it } from 'vitest';
import { asFlaky, brokenBy, compareRuns, neverRan } from '../../../src/proof/rules/compare.js';
import { judgeBreak, provesByBreak } from '../../../src/proof/rules/judge-break.js';
import { doubtsAbout } from '../../../src/proof/rules/observe.js';
import { conclude } from '../../../src/proof/rules/outcome.js';
import { limitsAfter } from '../../../src/proof/rules/patience.js';
import { failure, runOf, stoppedBy, troubledBy } from './support.js';

const isEdited = ({ title }) => title.startsWith('new');
const job = { name: 'jest', files: ['a.test.js'], isCustom: false };
const GREEN = runOf({ old: 'passed', new: 'passed' });

function outcomeOf(base, head, { adjust = (tests) => tests, ...more } = {}) {
  const tests = adjust(compareRuns(base, head, isEdited, 'a.test.js'));
  const { outcome, reason } = conclude({
    tests,
    doubts: doubtsAbout({ job, base, head, tests }, []),
    isUnsound: head.trouble?.kind === 'hang',
    isEdited,
    failsAnyway: ({ title }) => title === 'red',
    changesCode: true,
    changesOnlyTypes: false,
    installed: [],
    ...more,
  });
  return `${outcome}: ${reason}`;
}

describe('a new test that passes with the change', () => {
  it.each([
    ['assertion', /^proven: `new` fails without/],
    ['thrown', /^proven/],
    ['crash', /^proven/],
    ['hang', /^proven: `new` hangs/],
    ['new-name', /^inconclusive: .*`new` cannot run/],
    ['build', /^inconclusive: .*`new` cannot run/],
    ['not-installed', /^inconclusive: The old code needs something/],
    ['unknown', /^inconclusive: .*proves nothing: a unknown/],
  ])('and meets a failure of kind %s without it', (kind, expected) => {
    expect(outcomeOf(runOf({ old: 'passed', new: kind }), GREEN)).toMatch(expected);
    expect(outcomeOf(stoppedBy(kind), GREEN)).toMatch(expected);
    expect(outcomeOf(troubledBy(kind), GREEN)).toMatch(expected);
  });

  it.each([
    ['passes without it', GREEN, {}, /^passes-without-change: `new` passes/],
    ['is skipped without it', runOf({ old: 'passed', new: 'not-run' }), {}, /^inconclusive: `new` did not run/],
    ['leaves an unhandled error without it', { ...GREEN, trouble: failure('crash') }, {}, /^proven: `new`/],
    ['has a red runner without it', { ...GREEN, trouble: failure('unknown') }, {}, /^inconclusive: .*red/],
    ['cannot see a change of types', GREEN, { changesOnlyTypes: true }, /^inconclusive: Only types/],
    ['cannot see a new dependency', GREEN, { changesCode: false, installed: ['go.mod'] }, /^inconclusive.*go\.mod/],
  ])('and %s', (_, base, more, expected) => {
    expect(outcomeOf(base, GREEN, more)).toMatch(expected);
  });

  it('is proven by a break only where it says which', () => {
    const adjust = (tests) => tests.map((test) => (isEdited(test) ? { ...test, catches: '`f` was emptied' } : test));
    expect(outcomeOf(stoppedBy('new-name'), GREEN, { adjust })).toMatch(/^proven: `new` cannot run.*`f` was emptied/);
  });

  it('proves nothing if a second run differs', () => {
    const adjust = (tests) => tests.map(asFlaky);
    expect(outcomeOf(runOf({ new: 'assertion' }), runOf({ new: 'passed' }), { adjust })).toMatch(
      /^inconclusive.*flaky/,
    );
  });
});

describe('beside a test that proves the change', () => {
  const beside = (name, base, head) =>
    outcomeOf(runOf({ new: 'assertion', [name]: base }), runOf({ new: 'passed', [name]: head }));

  it.each([
    ['newer', 'passed', 'assertion', /^fails: `newer` fails with the change: a assertion/],
    ['newer', 'assertion', 'unknown', /^fails/],
    ['old', 'subtest', 'assertion', /^fails: `old`/],
    ['old', 'passed', 'thrown', /^fails: `old`/],
    ['red', 'assertion', 'assertion', /^proven: .*Note that `red` fails with the change and without/],
    ['newer', 'not-run', 'not-run', /^proven: .*`newer` was skipped/],
    ['newer', 'not-installed', 'not-installed', /^proven: .*`newer` could not run/],
  ])('`%s` goes from %s to %s', (name, base, head, expected) => {
    expect(beside(name, base, head)).toMatch(expected);
  });

  it('a hook that fails after the tests with the change fails it', () => {
    const obstacles = [{ file: 'a.test.js', suite: '', failure: failure('unknown', { means: undefined }) }];
    expect(outcomeOf(runOf({ new: 'assertion' }), runOf({ new: 'passed' }, { obstacles }))).toMatch(/^fails/);
  });

  it('an unhandled error with the change fails it', () => {
    const head = troubledBy('crash', { new: 'passed' });
    expect(outcomeOf(runOf({ new: 'assertion' }), head)).toMatch(/^fails: `a.test.js` .*outside any test/);
  });
});

it.each([
  ['the change stops it from loading', GREEN, stoppedBy('thrown'), /^fails/],
  ['the change ends its process', GREEN, troubledBy('crash'), /^fails/],
  ['it hangs', runOf({}), troubledBy('hang'), /^inconclusive: With the change/],
  ['a package is lacking', GREEN, stoppedBy('not-installed'), /^inconclusive: No test ran.*a not-installed\.$/],
  ['it throws alike on both sides', stoppedBy('thrown'), stoppedBy('thrown'), /^inconclusive: No test ran/],
  ['its own text is at fault', stoppedBy('build'), stoppedBy('build', { isInChangedTest: true }), /^fails/],
  ['a file was never committed', stoppedBy('new-name'), stoppedBy('new-name', { means: 'missing-module' }), /^fails/],
])('a file gives no result with the change, since %s', (_, base, head, expected) => {
  expect(outcomeOf(base, head)).toMatch(expected);
});

it('never counts a test that no report has as passing without the change', () => {
  const declared = ['new', 'newer'].map((title) => ({ name: title, title }));
  const adjust = (tests) => [...tests, ...neverRan(declared, tests)];
  expect(outcomeOf(GREEN, GREEN, { adjust })).toBe('inconclusive: `newer` never ran: the runner leaves it out.');
});

it.each([
  ['fails', runOf({ old: 'assertion', new: 'passed' }), ['old']],
  ['cannot load', stoppedBy('new-name'), ['new']],
  ['passes', GREEN, []],
])('blames the old tests where the new code %s', (_, onNewCode, names) => {
  expect(brokenBy(onNewCode, GREEN, isEdited).map(({ name }) => name)).toEqual(names);
});

describe('a break', () => {
  const unbound = runOf({ old: 'passed', new: 'thrown' });
  [...unbound.tests.values()][1].failure.means = 'unbound-name';

  it.each([
    ['fails an assertion', runOf({ new: 'assertion' }), GREEN, 'caught'],
    ['loops for ever', troubledBy('hang'), GREEN, 'caught'],
    ['passes every test', GREEN, GREEN, 'survived'],
    [
      'fails only a test that fails anyway',
      runOf({ a: 'passed', b: 'thrown' }),
      runOf({ a: 'passed', b: 'thrown' }),
      'survived',
    ],
    ['meets no test', runOf({}), runOf({}), 'silent'],
    ['stops the build', stoppedBy('build'), GREEN, 'silent'],
    ['stops the load', stoppedBy('thrown'), GREEN, 'silent'],
    ['takes away a variable', unbound, GREEN, 'silent'],
    ['makes a test skip', runOf({ old: 'passed', new: 'not-run' }), GREEN, 'silent'],
  ])('that %s', (_, broken, control, verdict) => {
    expect(judgeBreak(broken, control).is).toBe(verdict);
  });

  it.each([
    ['body', true, 'assertion', true],
    ['hunk', false, 'assertion', true],
    ['hunk', false, 'error', false],
    ['condition', false, 'assertion', false],
  ])('of kind %s, in a new function %s, that gives an %s, proves: %s', (kind, isInNewFunction, means, expected) => {
    expect(provesByBreak({ kind, isInNewFunction }, { failure: failure('assertion', { means }) })).toBe(expected);
  });
});

it.each([
  [0.5, 0.1, 300, 15, 1],
  [4, 2, 300, 40, 6],
  [100, 0.1, 300, 300, 1],
])(
  'after %d s and %d GB, with a timeout of %d s, the old code gets %d s and %d GB',
  (took, used, most, seconds, cap) => {
    const limits = limitsAfter({ seconds: took, bytes: used * 1024 ** 3 }, 'old-code', most, false);
    expect(limits).toEqual({ seconds, memoryBytes: cap * 1024 ** 3 });
  },
);
