import { checkout } from './checkout.js';

export const BUGGY = 'exports.add = (a, b) => a - b;\n';
export const FIXED = 'exports.add = (a, b) => a + b;\n';
export const REAL = 'assert.equal(add(1, 2), 3)';
export const EMPTY = 'add(1, 2)';

/** A node:test file with one test for each entry. */
export function nodeTests(tests, from = '../src/add.js') {
  const header = `const test = require('node:test');\nconst assert = require('node:assert');\nconst { add } = require('${from}');\n`;
  return Object.entries(tests).reduce(
    (text, [name, body]) => `${text}test('${name}', async (t) => {\n  ${body};\n});\n`,
    header,
  );
}

/** A checkout whose branch fixes `add`, with these further files before and after. */
export function fix(after = {}, before = {}) {
  const repo = checkout({ 'src/add.js': BUGGY, ...before });
  repo.commit('fix: add the numbers', { 'src/add.js': FIXED, ...after });
  return repo;
}

export const fixWithTest = (body = REAL, before = {}) => fix({ 'test/add.test.js': nodeTests({ adds: body }) }, before);
