import { describe, expect, test } from 'vitest';
import { renderPullRequestReport } from '../../../src/pull-requests/render/summary.js';
import { renderPullRequestText } from '../../../src/pull-requests/render/text.js';
import { verdictTitle } from '../../../src/pull-requests/render/verdict.js';
import { palette } from '../../../src/text/terminal.js';
import { judge } from '../../support/judge.js';
import { SOURCE_FILES, TEST_FILE } from '../../support/samples.js';

const APPROVED = judge({ files: [...SOURCE_FILES, TEST_FILE] });
const summary = (fields, bytes = 65_535) => renderPullRequestReport({ ...APPROVED, ...fields }, bytes);
const unfolded = (fields) => summary(fields).replace(/<details>[\s\S]*?<\/details>/g, '');
const text = (fields) => renderPullRequestText({ ...APPROVED, ...fields }, palette(false), 100);

const finding = { rule: 'x', location: '', severity: 'CRITICAL', category: '', description: 'It leaks.', fix: '' };
const claims = [
  { text: 'Adds a test.', kind: 'tests-added', status: 'verified' },
  { text: 'Updates the docs.', kind: 'docs', status: 'contradicted', evidence: 'No docs changed.' },
];
const requirements = ['verified', 'not-applicable', 'pending'].map((status) => ({
  id: `is-${status}`,
  status,
  sources: [],
}));
const reviewer = { name: 'Guardian', verdict: 'rejected', findings: 2, critical: 1, lowered: 1 };

test('what blocks comes first, what passed is folded, and no cell is empty', () => {
  const fields = { verdict: 'REJECTED', findings: [finding], claims, requirements };
  expect(unfolded(fields)).toMatch(
    /^## REJECTED: 1 critical\n❌ .*needs a fix[\s\S]*It leaks[\s\S]*the docs[\s\S]*⏳ `is-pending`/,
  );
  expect(unfolded(fields)).not.toMatch(/Adds a test|is-verified|is-not-applicable/);
  expect(summary(fields)).toMatch(/Adds a test[\s\S]*is-verified[\s\S]*is-not-applicable/);
  expect(summary(fields)).not.toMatch(/\| +\|/);
});

test('the title names the checks that still run', () => {
  const running = ['test', 'Code\nQL', 'lint', 'a', 'b'];
  expect(verdictTitle({ ...APPROVED, running })).toBe('APPROVED (still running: test, Code QL, lint and 2 more)');
  expect(summary({ running })).toContain('⏳ **No findings so far');
});

describe.each([
  ['the summary', unfolded],
  ['the terminal', text],
])('%s shows', (_name, render) => {
  const tests = [
    { name: 'keeps the row', file: 'a.test.js', base: 'failed', head: 'passed' },
    { name: 'bystander', base: 'passed', head: 'passed' },
  ];

  test('the tests that prove a change, and those that it rewrote', () => {
    const shown = render({
      proof: { outcome: 'proven', reason: 'One.', tests, rewritten: [{ name: 'drops the row' }] },
    });
    expect(shown).toMatch(/`keeps the row` in `a.test.js`[\s\S]*`drops the row` was rewritten/);
    expect(shown).not.toMatch(/bystander|not run/);
  });

  test('a test once, where the reason names it', () => {
    const proof = { outcome: 'proven', reason: '`keeps the row` proves it.', tests, rewritten: [] };
    expect(render({ proof }).match(/keeps the row/g)).toHaveLength(1);
  });

  test('why a proof is inconclusive', () => {
    const proof = { outcome: 'inconclusive', reason: 'No runner was found.', tests: [], rewritten: [] };
    expect(render({ proof })).toContain('Inconclusive: No runner was found.');
  });

  test('that a changed test was not run', () => {
    expect(render({})).toContain('A test was changed, but it was not run');
  });

  test('a contradicted claim with its evidence', () => {
    expect(render({ claims })).toMatch(/Updates the docs.*No docs changed/);
  });

  test("each reviewer's verdict", () => {
    expect(render({ reviewers: [reviewer] })).toContain('Guardian rejects, with 2 findings (1 critical, 1 lowered');
  });
});

test('it fits its limit when every part is too long, and keeps the worst findings', () => {
  const long = '失'.repeat(900);
  const many = (item) => Array(300).fill(item);
  const shown = summary({
    findings: many({ ...finding, description: long }),
    claims: claims.flatMap((claim) => many({ ...claim, text: long })),
    requirements: requirements.flatMap((one) => many({ ...one, evidence: long })),
    reviewers: many(reviewer),
    resolved: many(long),
    notes: many(long),
    conflicts: many({ id: 'x', sources: [], resolution: long }),
    proof: {
      outcome: 'fails',
      reason: long,
      tests: many({ name: long, head: 'failed' }),
      rewritten: many({ name: long }),
    },
  });
  expect(Buffer.byteLength(shown)).toBeLessThanOrEqual(65_535);
  expect(shown).toContain('| CRITICAL |');
});
