import { expect, it } from 'vitest';
import { toIssue, toPullRequest } from '../../src/index.js';

it('reads fields as people type them', () => {
  const issue = toIssue({
    number: '7',
    title: 'Export\u00a0fails ',
    body: null,
    state: ' Closed ',
    labels: ['bug ', { name: 'P1' }],
  });
  expect(issue).toMatchObject({ number: 7, title: 'Export fails', body: '', state: 'closed', labels: ['bug', 'P1'] });
});

it('counts the lines of a patch where the counts are absent', () => {
  expect(
    toPullRequest({ title: 't', files: [{ filename: 'a', patch: '@@ -1 +1,2 @@\n-a\n+b\n+c' }] }).files,
  ).toMatchObject([{ additions: 2, deletions: 1 }]);
});

it.each([
  [() => toIssue({ title: 't', state: 'done' }), '`state` must be one of open'],
  [() => toIssue({ title: 3 }), '`title` must be text or null'],
  [() => toIssue([]), 'Expected an object with a `title` or a `body`'],
  [() => toPullRequest({ title: 't', files: [{ filename: 'a', status: 'gone' }] }), '`status` must be one of added'],
  [() => toPullRequest({ title: 't', files: [{}] }), 'needs a `filename`'],
])('refuses what it would have to guess (case %#)', (read, message) => {
  expect(read).toThrow(message);
});
