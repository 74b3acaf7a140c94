import { expect, it } from 'vitest';
import { IssueIndex } from '../../../src/research/index.js';

it('two issues that leave the same template empty are no duplicates', () => {
  const body = 'Does it occur when all extensions are disabled, in a fresh profile and in the nightly build?: Yes/No';
  const index = new IssueIndex();
  for (let number = 1; number <= 60; number++) {
    const title = number === 60 ? 'Editor issue' : `Editor issue with part${number}`;
    index.set({ number, title, body, labels: [] });
  }
  const similar = index.similar({ number: 61, title: 'Issue', body, labels: [] });
  expect(similar).toHaveLength(10);
  expect(similar.filter(({ likely }) => likely)).toEqual([]);
});
