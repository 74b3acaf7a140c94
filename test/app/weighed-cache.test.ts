import { expect, it } from 'vitest';
import { WeighedCache } from '../../src/app/weighed-cache.js';

function cacheOf(budget) {
  const cache = new WeighedCache(budget, 3_600_000);
  const made = [];
  const use = (key, weight = 1) =>
    cache.reweigh(
      cache.getOrAdd(key, () => ({ weight: 0, order: made.push(key) })),
      weight,
    );
  return { cache, made, use };
}

it('makes room as soon as an entry grows, by dropping what was used longest ago', () => {
  const { cache, made, use } = cacheOf(10);
  for (const key of ['a', 'b', 'c']) use(key);
  use('a', 9);
  expect(cache.weight).toBe(10);
  for (const key of ['c', 'b']) use(key);
  expect(made).toEqual(['a', 'b', 'c', 'b']);
});

it('keeps the entry in use, though it is over the budget by itself', () => {
  const { cache, made, use } = cacheOf(10);
  for (const key of ['a', 'b', 'b']) use(key, 30);
  expect([cache.weight, made]).toEqual([30, ['a', 'b']]);
});
