import { expect, it } from 'vitest';
import { renderAuthorComment } from '../../../../src/pull-requests/render/author-comment.js';
import { judge } from '../../../support/judge.js';

function commentOn(keys, facts = {}) {
  const result = judge({ config: `requirements: [{ id: rule, core: true, ${keys} }]`, facts });
  return renderAuthorComment(
    result,
    result.findings.filter(({ severity }) => severity === 'CRITICAL'),
  );
}

it('names the section that would meet a rule', () => {
  const { findings } = judge({ config: 'requirements: [{ id: say-so, core: true, sections: [tools used] }]' });
  expect(findings.find(({ rule }) => rule === 'say-so').fix).toBe('Add a "Tools used" section to the description.');
});

it('shows a pattern in the comment as it was written', () => {
  expect(commentOn("title-matches: '^(docs|chore): '")).toContain('`^(docs|chore): `');
});

it('tells the author of a rejected pull request of its rival', () => {
  const rivals = [{ number: 3, reason: 'it also closes #1' }];
  expect(commentOn('labelled: [ok]', { rivals })).toContain('Before you start: #3 was opened earlier');
  expect(commentOn('labelled: [ok]')).not.toContain('Before you start');
});
