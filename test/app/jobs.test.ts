import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { covers, toIssueText, toJob } from '../../src/app/jobs.js';
import { tasksFor } from '../../src/app/webhooks.js';
import { InputError } from '../../src/model/errors.js';

const repository = { id: 7, name: 'acme/app', installationId: 3 };
const sender = { login: 'reporter', type: 'User' };
const payload = (action, more = {}) => ({
  action,
  issue: { number: 5, title: 'Title', body: 'Body', user: sender },
  repository: { id: 7, full_name: 'Acme/App' },
  installation: { id: 3 },
  sender,
  ...more,
});

function task(text) {
  if (text === 'refresh') return { kind: 'refresh', repository, number: 5 };
  const [action, login] = text.split(' ');
  const event = { name: action === 'comment' ? 'issue_comment' : 'issues', action, sender: { login } };
  return { kind: 'issue', repository, number: 5, event };
}

describe('coalescing', () => {
  it.each([
    ['opened', 'edited', true],
    ['edited', 'edited', true],
    ['opened', 'labeled maintainer', true],
    ['labeled maintainer', 'labeled maintainer', true],
    ['refresh', 'refresh', true],
    ['labeled maintainer', 'opened', false],
    ['labeled maintainer', 'edited', false],
    ['labeled proofgate[bot]', 'labeled maintainer', false],
    ['refresh', 'edited', false],
    ['edited', 'refresh', false],
    ['edited', 'closed', false],
    ['closed', 'closed', false],
    ['edited', 'reopened', false],
    ['comment', 'comment', false],
    ['edited', 'comment', false],
    ['comment', 'edited', false],
  ])('%s does the work of %s: %s', (first, later, expected) => {
    expect(covers(task(first), task(later))).toBe(expected);
  });

  it("keeps all of an issue's jobs under one key, through a rename too", () => {
    const renamed = { ...task('edited'), repository: { ...repository, name: 'acme/new' } };
    const keys = [task('opened'), task('comment'), task('refresh'), renamed].map((each) => toJob('id', each).key);
    expect(new Set(keys).size).toBe(1);
    expect(toJob('id', { ...task('opened'), number: 6 }).key).not.toBe(keys[0]);
  });
});

describe('a webhook', () => {
  it('becomes a task with the event and the text to index', () => {
    expect(tasksFor('issues', payload('opened'))).toMatchObject([
      { kind: 'issue', repository, number: 5, event: { action: 'opened' }, text: { title: 'Title', body: 'Body' } },
    ]);
  });

  it('is still handled when its issue is past the limit, or the payload has no ids', () => {
    const bare = { repository: { name: 'app', owner: { login: 'acme' } }, installation: undefined };
    const [only] = tasksFor('issues', payload('opened', { ...bare, issue: { number: 5, body: 'x'.repeat(300_000) } }));
    expect(only).toMatchObject({
      repository: { name: 'acme/app', id: undefined },
      text: undefined,
      event: { number: 5 },
    });
  });

  it.each([
    ['issues', payload('pinned')],
    ['issue_comment', payload('deleted', { comment: { id: 1, body: '/score', user: sender } })],
    ['installation', payload('suspend')],
    ['repository', payload('edited')],
  ])('stores nothing where there is nothing to do (%#)', (name, body) => {
    expect(tasksFor(name, body)).toEqual([]);
  });

  it('gives tasks or an InputError, whatever it holds', () => {
    const names = fc.constantFrom('issues', 'issue_comment', 'installation', 'installation_repositories', 'repository');
    const actions = fc.constantFrom('opened', 'created', 'deleted', 'added', 'renamed');
    const fields = fc.constantFrom('issue', 'comment', 'repository', 'repositories', 'installation', 'sender', 'label');
    fc.assert(
      fc.property(names, actions, fc.dictionary(fields, fc.jsonValue(), { maxKeys: 2 }), (name, action, damage) => {
        try {
          for (const each of tasksFor(name, payload(action, damage))) expect(toJob('id', each).key).toMatch(/ \S/);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
      }),
    );
  });
});

it('stores no part of a secret that lies across the end of the kept text', () => {
  const secret = ['ghp', 'Zq7'.repeat(12)].join('_');
  const { body } = toIssueText({ number: 1, title: '', body: `${'word '.repeat(3197)}${secret} and more` });
  expect(body).not.toContain('Zq7');
});
