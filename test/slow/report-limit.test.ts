import { expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();

it('files five of seven reports that one person writes at once, each in a run of its own', async () => {
  const { github, repo } = world;
  repo.addIssue({ title: 'Discussion' });
  const comments = Array.from({ length: 7 }, (_, at) =>
    repo.addComment(1, 'stranger', `/report-issue bug Export ${at} drops a row\nIt has ${at} rows, not 9.`),
  );
  await Promise.all(
    comments.map((comment) => runAction(github, 'issue_comment', repo.issueEvent('created', 1, { comment }))),
  );
  expect(repo.issues.size).toBe(1 + 5);
  expect(repo.commentsOn(1).filter(({ user }) => user.type === 'Bot')).toHaveLength(7);
});
