import { expect, it } from 'vitest';
import { asHistory, trackFindings } from '../../../src/pull-requests/rules/history.js';
import { readMarker, writeMarker } from '../../../src/text/marker.js';

const finding = (name, line = 1) => ({
  rule: 'tests-pass',
  location: `a.ts:${line}`,
  severity: 'CRITICAL',
  category: 'testing',
  description: `\`${name}\` failed: at ${line}`,
  fix: 'Fix it.',
  source: 'ci-report',
});

function runs(...steps) {
  return steps.reduce((last, [sha, findings]) => trackFindings(findings, sha, last?.history), undefined);
}

it('marks nothing on the first run', () => {
  expect(runs(['a', [finding('x')]]).findings[0].history).toBeUndefined();
});

it('tells new from persisting and resolved, whatever the line', () => {
  const { findings, resolved } = runs(['a', [finding('x'), finding('y')]], ['b', [finding('x', 40), finding('z')]]);
  expect(findings.map(({ history }) => history)).toEqual([
    { status: 'persisting', pushes: 2 },
    { status: 'new', pushes: 1 },
  ]);
  expect(resolved).toEqual(['`y` failed: at 1']);
});

it('knows a regression', () => {
  expect(runs(['a', [finding('x')]], ['b', []], ['c', []], ['d', [finding('x')]]).findings[0].history.status).toBe(
    'regressed',
  );
});

it('does not count a second run on one commit as a push', () => {
  const second = runs(['a', [finding('x'), finding('y')]], ['b', [finding('x')]]);
  expect(trackFindings([finding('x')], 'b', second.history)).toEqual(second);
});

it('asks for a maintainer once a critical finding outlives three pushes', () => {
  const pushes = (shas) => runs(...[...shas].map((sha) => [sha, [finding('x')]])).findings[0].fix;
  expect(pushes('abc')).not.toContain('maintainer');
  expect(pushes('abcd')).toContain('ask a maintainer');
});

it("stays inside a check run's limit", () => {
  const many = (from) => Array.from({ length: 2000 }, (_, at) => finding(`${'失敗'.repeat(100)}${from + at}`));
  const { history } = runs(['a', many(0)], ['b', many(5000)], ['c', many(9000)]);
  expect(writeMarker('findings', history).length).toBeLessThan(65_000);
});

it('opens the state of format 1, and forgets a damaged one', () => {
  const state =
    '{"v":1,"sha":"a","followsPush":false,"open":{"KEY":[2,"persisting","old"]},"resolved":{},"gone":[],"waivers":{"5":"a"}}';
  const stored = asHistory(readMarker(`<!-- proofgate:findings ${btoa(state)} -->`, 'findings'));
  expect(trackFindings([], 'b', stored)).toMatchObject({ resolved: ['old'], history: { waivers: { 5: 'a' } } });
  expect(asHistory({ v: 1, sha: 'a', open: 3 })).toBeUndefined();
});
