import { expect, it } from 'vitest';
import { WeighedCache } from '../../src/app/weighed-cache.js';

it('makes room by dropping what was used longest ago, by the weight that it has grown to', () => {
  const cache = new WeighedCache(10, 3_600_000);
  const made = [];
  const use = (key) => cache.getOrAdd(key, () => ({ weight: 1, order: made.push(key) }));
  for (const key of ['a', 'b', 'c']) use(key);
  use('a').weight = 9;
  for (const key of ['d', 'a', 'c', 'b']) use(key);
  expect(made).toEqual(['a', 'b', 'c', 'd', 'b']);
});
