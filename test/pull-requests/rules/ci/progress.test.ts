import { expect, it } from 'vitest';
import { isUnderWay } from '../../../../src/pull-requests/rules/ci/awaited.js';
import { callsForVerdict } from '../../../../src/pull-requests/rules/ci/progress.js';

const RUNNING = { unit: 'running', e2e: 'running', lint: 'running' };

it.each([
  ['nothing has moved', {}, ['unit'], false],
  ['one of two awaited checks passes', { unit: 'passed' }, ['unit', 'e2e'], false],
  ['the last awaited check passes', { unit: 'passed' }, ['unit'], true],
  ['an awaited check fails', { unit: 'failed' }, ['unit', 'e2e'], true],
  ['a check fails that makes no difference', { lint: 'failed' }, ['unit'], false],
  ['a new check starts while it waits anyway', { scan: 'running' }, ['unit'], false],
  ['a new check has ended', { scan: 'passed' }, ['unit'], true],
  ['a new check starts after the verdict', { scan: 'running' }, [], true],
  ['a known check ends after the verdict', { lint: 'passed' }, [], false],
  ['the last check ends after the verdict', { unit: 'passed', e2e: 'passed', lint: 'passed' }, [], true],
])('when %s', (_, change, awaited, isDue) => {
  expect(callsForVerdict(RUNNING, { ...RUNNING, ...change }, awaited)).toBe(isDue);
});

it.each([
  ['all-checks', false],
  ['ci / wait-for-status', false],
  ['test (install-checks)', true],
  ['small_checks', true],
])('%s ends by itself: %s', (name, expected) => {
  expect(isUnderWay({ name, outcome: 'running' })).toBe(expected);
});
