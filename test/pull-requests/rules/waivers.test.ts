import { expect, it } from 'vitest';
import { judge } from '../../support/judge.js';

const waive = (fields) =>
  judge({
    user: { login: 'contributor' },
    facts: {
      waivers: [
        {
          id: 'regression-test',
          reason: 'covered by the soak run',
          login: 'maintainer',
          permission: 'write',
          commentId: 1,
          ...fields,
        },
      ],
    },
  });

it('keeps the row, with who and why', () => {
  const result = waive({ pushedSince: true });
  expect(result.verdict).toBe('APPROVED');
  expect(result.requirements).toContainEqual({
    id: 'regression-test',
    sources: ['reliability-fixer'],
    status: 'waived',
    evidence: 'Waived by `maintainer`: "covered by the soak run". Code was pushed after this waiver.',
  });
});

it('lets an author waive only as an admin', () => {
  expect(waive({ login: 'contributor', permission: 'admin' }).verdict).toBe('APPROVED');
});

it.each([
  [{ login: 'stranger', permission: 'read' }, 'only someone with write access'],
  [{ login: 'contributor' }, 'only as an admin'],
  [{ reason: '' }, 'needs an id and a reason'],
  [{ id: 'regresion-test' }, 'did you mean `regression-test`'],
])('answers %j in the report', (fields, answer) => {
  const result = waive(fields);
  expect(result.verdict).toBe('REJECTED');
  expect(result.findings.find(({ rule }) => rule === 'waiver-refused').description).toContain(answer);
});
