import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { WORDING_LISTS } from '../../src/text/wordings.js';
import { ROOT } from '../support/processes.js';

const users = globSync('src/**/*.ts', { cwd: ROOT, absolute: true }).filter((file) =>
  readFileSync(file, 'utf8').includes("/wordings.js'"),
);
for (const file of users) await import(file);

/** The parts of a pattern between the `|` that stand outside all brackets. */
function alternativesOf({ source }) {
  const parts = [''];
  let depth = 0;
  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|./gs)) {
    depth += { '(': 1, ')': -1 }[token] ?? 0;
    if (token === '|' && depth === 0) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

const rows = WORDING_LISTS.flatMap((list) => list.wordings.map((wording) => ({ ...list, ...wording })));
const failing = (holds) => rows.filter((row) => !holds(row)).map(({ pattern, example }) => `${pattern} ${example}`);
const matches = (pattern, { ignoresCase, example }) =>
  new RegExp(pattern, pattern.flags.replace(/[giy]/g, '') + (ignoresCase || pattern.ignoreCase ? 'i' : '')).test(
    example,
  );

test('finds the lists', () => expect(rows.length).toBeGreaterThan(100));

test('every wording matches its example', () => {
  expect(failing((row) => matches(row.pattern, row))).toEqual([]);
});

test('so does its whole list, as the rules use it', () => {
  const copyOf = (whole) => (whole instanceof RegExp ? new RegExp(whole) : whole);
  expect(failing(({ whole, example }) => !whole || copyOf(whole).test(example))).toEqual([]);
});

test('a row holds one wording, so that none goes without an example', () => {
  expect(failing(({ pattern }) => alternativesOf(pattern).length === 1)).toEqual([]);
});

test('no other row of a joined list matches an example, so each row is needed', () => {
  const isNeeded = (row) =>
    !row.whole || row.wordings.every(({ pattern }) => pattern === row.pattern || !matches(pattern, row));
  expect(failing(isNeeded)).toEqual([]);
});
