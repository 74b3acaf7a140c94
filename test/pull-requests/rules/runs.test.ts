import { describe, expect, it } from 'vitest';
import { judge } from '../../support/judge.js';
import { FIX, SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const files = [...SOURCE_FILES, TEST_FILE];
const test = (base, head) => ({ name: 'keeps the header', file: 'test/a.test.ts', base, head });
const proofOf = (outcome, tests, more) => ({ outcome, reason: 'The reason.', tests, rewritten: [], ...more });
const PROVEN = proofOf('proven', [test('failed', 'passed')]);
const EMPTY = proofOf('passes-without-change', [test('passed', 'passed')]);
const FAILS = proofOf('fails', [test('failed', 'failed')]);
const weigh = (proof, fields) => judge({ files, facts: { proof }, ...fields });

describe('a proof', () => {
  it.each([
    ['fix: keep the header', 'regression-test'],
    ['feat: keep the header', 'tests-changed'],
  ])('verifies the test of "%s" by a run', (title, id) => {
    const result = weigh(PROVEN, { title });
    expect(result.proof).toBe(PROVEN);
    expect(result.requirements.find((each) => each.id === id)).toMatchObject({
      status: 'verified',
      evidence: expect.stringMatching(/by a run.*`keeps the header`/),
    });
  });

  it.each([
    ['warns a fix', {}, 'WARNING'],
    [
      'rejects where the config demands proof',
      { config: 'overrides: [{ id: regression-test, proof: verified }]' },
      'CRITICAL',
    ],
    [
      'rejects where the description says otherwise',
      { body: `${FIX.body} The test fails without the fix.` },
      'CRITICAL',
    ],
  ])('that passes without the change %s', (_, fields, severity) => {
    const result = weigh(EMPTY, fields);
    expect(result.findings[0].severity).toBe(severity);
    expect(result.status['regression-test']).not.toBe('verified');
  });

  it('that passes without the change does not bother a feature', () => {
    const title = 'feat: keep the header';
    expect(weigh(EMPTY, { title }).findings).toEqual(weigh(undefined, { title }).findings);
  });

  it.each(['fix', 'feat', 'refactor', 'test'])('that fails rejects a %s, once', (type) => {
    const critical = weigh(FAILS, { title: `${type}: header` }).findings.filter(
      ({ severity }) => severity === 'CRITICAL',
    );
    expect(critical).toMatchObject([{ location: 'test/a.test.ts' }]);
  });

  it('that is inconclusive changes nothing', () => {
    const { findings, requirements } = weigh(undefined);
    expect(weigh(proofOf('inconclusive', []))).toMatchObject({ findings, requirements });
  });

  it('warns of a test that the change breaks beside the proving one', () => {
    expect(weigh({ ...PROVEN, tests: [...PROVEN.tests, test('passed', 'failed')] }).severity.proof).toBe('WARNING');
  });
});

describe('the old tests on the new code', () => {
  const title = 'refactor: split the exporter';
  const bent = { ...EMPTY, rewritten: [{ name: 'keeps the header' }], stillPassing: 2 };

  it('warn a refactoring that fails them, and only inform a fix', () => {
    expect(weigh(bent, { title }).severity['behaviour-unchanged']).toBe('WARNING');
    expect(weigh(bent).severity['rewritten-tests']).toBe('INFO');
  });

  it('verify a refactoring that passes them', () => {
    expect(weigh({ ...EMPTY, stillPassing: 2 }, { title }).status['behaviour-unchanged']).toBe('verified');
    expect(weigh(EMPTY, { title }).status['behaviour-unchanged']).not.toBe('verified');
  });
});

describe("a requirement's command", () => {
  const run = (core, exitCode) =>
    judge({
      files,
      config: `requirements: [{ id: licences, command: make licences, core: ${core} }]`,
      facts: {
        commands: exitCode === 'off' ? undefined : [{ id: 'licences', command: 'make licences', exitCode, output: '' }],
      },
    });

  it.each([
    [true, 0, 'verified', undefined],
    [true, 1, 'missing', 'CRITICAL'],
    [false, 1, 'missing', 'WARNING'],
    [true, undefined, 'missing', 'CRITICAL'],
    [true, 'off', 'not-applicable', undefined],
  ])('with core %s and exit code %s is %s', (core, exitCode, status, severity) => {
    const result = run(core, exitCode);
    expect([result.status.licences, result.severity.licences]).toEqual([status, severity]);
  });

  it('is said to be unchecked where it did not run', () => {
    expect(run(true, 'off').notes).toContainEqual(expect.stringContaining('Unchecked: `make licences`'));
  });
});
