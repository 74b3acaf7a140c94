import { DrizzleQueryError } from 'drizzle-orm';
import { expect, it } from 'vitest';
import { describeError } from '../../src/app/log.js';

const token = ['ghs', 'Zq7'.repeat(12)].join('_');

it.each([
  [new Error(`Bad token ${token}`), 'Bad token [REDACTED]'],
  [new DrizzleQueryError('insert into issues', ['A private title'], new Error('disk full')), 'disk full'],
  [new AggregateError([new Error('connect ECONNREFUSED')]), 'connect ECONNREFUSED'],
  ['thrown text', 'thrown text'],
])('describes an error by its cause, with no secret or stored text (%#)', (error, expected) => {
  expect(describeError(error)).toBe(expected);
});
