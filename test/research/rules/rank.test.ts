import { expect, it } from 'vitest';
import { rank } from '../../../src/research/rules/rank.js';

const SAME = { cosine: 0.9, text: 0.5, errors: 0, titles: [1, 0.7] };
const UNRELATED = { cosine: 0.05, text: 0.02, errors: 0, titles: [0, 0] };

function isLikely(likeness, others) {
  const candidates = [likeness, ...Array(others).fill(UNRELATED)].map((one, at) => ({
    issue: { number: at + 1, title: 'Editor issue' },
    likeness: one,
    distance: 50,
    mentioned: false,
  }));
  return rank(candidates, 'Issue in the editor')[0].likely;
}

it('nearly identical issues are duplicates, unless they hold little but an empty template', () => {
  expect(isLikely(SAME, 9)).toBe(true);
  expect(isLikely({ ...SAME, text: 0.06 }, 9)).toBe(false);
});

it.each([
  ['a vague title within an exact one', { cosine: 0.6, text: 0.4, errors: 0.2, titles: [1, 0.3] }],
  ['part of an error, under another title', { cosine: 0.6, text: 0.4, errors: 0.6, titles: [0.1, 0.5] }],
])('%s is enough among a few issues, and not among many', (_, likeness) => {
  expect([isLikely(likeness, 3), isLikely(likeness, 9)]).toEqual([true, false]);
});

it.each([
  ['Drop lodash from billing-api', 'Drop lodash from web-ui', false],
  ['Export stops in v2.1.0', 'Export stops in v2.1.1', true],
])('%j repeats %j: %j', (title, other, likely) => {
  const candidate = { issue: { number: 1, title: other }, likeness: SAME, distance: 1, mentioned: false };
  expect(rank([candidate], title)).toMatchObject([{ likely }]);
});
