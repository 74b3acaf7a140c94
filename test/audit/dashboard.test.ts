import fc from 'fast-check';
import { expect, test } from 'vitest';
import { neediest, percent, weeksOf } from '../../src/audit/dashboard/figures.js';
import { renderDashboard } from '../../src/audit/dashboard/page.js';
import { trendIssue } from '../support/sample-trends.js';

const render = (issues, more = {}) => renderDashboard({ subject: 'acme/app', issues, failures: [], ...more });

test('weeks start on Monday in UTC, keep their gaps and know the first scores', () => {
  const weeks = weeksOf([
    trendIssue({ createdAt: '2026-03-02T00:00:00Z', score: 8, history: [{ score: 2, at: '2026-03-02T00:00:05Z' }] }),
    trendIssue({ createdAt: '2026-03-09T00:30:00+01:00', score: 4 }),
    trendIssue({ score: 5, history: [{ score: 5, at: '2026-03-16T08:00:00Z' }] }),
    trendIssue({ createdAt: 'last week' }),
    trendIssue({ createdAt: '2020-01-01' }),
  ]);
  expect(weeks).toEqual([
    { start: Date.UTC(2026, 2, 2), filed: 2, mean: 6, firstMean: 3 },
    { start: Date.UTC(2026, 2, 9), filed: 0 },
    { start: Date.UTC(2026, 2, 16), filed: 1, mean: 5, firstMean: 5 },
  ]);
});

test('issues that nobody can start on lead; closed and ready ones need no work', () => {
  const issues = [
    trendIssue({ number: 1, score: 3 }),
    trendIssue({ number: 2, score: 4, state: 'needs-info' }),
    trendIssue({ number: 3, score: 1, open: false }),
    trendIssue({ number: 4, score: 7, state: 'ready' }),
    trendIssue({ number: 5, score: 2 }),
  ];
  expect(neediest(issues).map(({ number }) => number)).toEqual([2, 5, 1]);
});

test.each([
  ['no issues', [], 'No scores yet'],
  ['only a question', [trendIssue({ question: true })], '0 issues scored · 1 question left out'],
  ['no dates', [trendIssue()], 'These issues have no dates'],
  ['some dates', [trendIssue(), trendIssue({ createdAt: '2026-03-02' })], 'Not drawn: 1 older or undated issue'],
  ['only ready issues', [trendIssue({ state: 'ready' })], 'No open issue needs work'],
])('with %s, the page says so', (_, issues, text) => {
  expect(render(issues)).toContain(text);
});

test('rounding hides neither a few nor the lack of a few', () => {
  expect([0, 1, 500, 999, 1000].map((part) => percent(part, 1000))).toEqual(['0%', '<1%', '50%', '99%', '100%']);
});

test('only a web address becomes a link', () => {
  expect(render([trendIssue({ url: 'javascript:alert(1)' })])).not.toContain('<a ');
});

test("users' text adds no markup, and no figure is broken", () => {
  const text = fc
    .array(fc.constantFrom('<x-tag>', '" x-attribute="', '</title>', '&', 'a', '\n'))
    .map((parts) => parts.join(''));
  const date = fc.option(
    fc.date({ noInvalidDate: true }).map((value) => value.toISOString()),
    { nil: undefined },
  );
  const issue = fc.record({
    title: text,
    archetype: text,
    missed: fc.uniqueArray(text),
    url: text.map((rest) => `https://github.example/${rest}`),
    createdAt: fc.oneof(date, text),
    score: fc.integer({ min: 1, max: 10 }),
  });
  fc.assert(
    fc.property(fc.array(issue), text, (issues, title) => {
      const page = render(issues.map(trendIssue), {
        subject: title,
        failures: [{ title, count: 2, lastSeenAt: title }],
      });
      expect(page).not.toMatch(/<x-tag|x-attribute="|NaN|undefined|Infinity/);
    }),
  );
});
