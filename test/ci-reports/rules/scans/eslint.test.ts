import { expect, test } from 'vitest';
import { fixtureText, readReport } from '../../../support/ci-reports.js';

const list = JSON.parse(fixtureText('eslint.json'));

test.each([[list], [{ results: list, metadata: {} }]])('messages count, unless suppressed (%#)', (json) => {
  expect(readReport(json)).toMatchObject({
    format: 'eslint-json',
    results: [
      { level: 'warning', rule: 'eqeqeq', path: '/ci/cart.js', line: 3 },
      { level: 'error', rule: 'eslint', message: 'Parsing error', line: 8 },
    ],
  });
});
