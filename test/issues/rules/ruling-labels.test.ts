import { expect, test } from 'vitest';
import { rulingIn } from '../../../src/issues/rules/maintainer-labels.js';

test.each([
  ['status: confirmed', 'ready'],
  ['not confirmed', undefined],
  ['not-ready', undefined],
])('the label %s rules %s', (label, state) => expect(rulingIn([label])?.state).toBe(state));
