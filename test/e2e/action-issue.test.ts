import { expect, it } from 'vitest';
import { runAction } from '../support/action.js';
import { TOKENS } from '../support/github/server.js';
import { STRONG_ISSUE, WEAK_ISSUE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();
const fire = (options) => runAction(world.github, 'issues', world.repo.issueEvent('opened', 1), options);

it.each([TOKENS.action, TOKENS.user('maintainer')])(
  'leaves one comment after three runs at once with %s',
  async (token) => {
    world.repo.addIssue(STRONG_ISSUE);
    world.github.latencyMs = 100;
    const runs = await Promise.all([1, 2, 3].map(() => fire({ inputs: { token } })));
    expect(runs.map(({ code }) => code)).toEqual([0, 0, 0]);
    expect(runs[0].outputs).toMatchObject({
      verdict: 'ready',
      archetype: 'reliability-fixer',
      issues: '1',
      score: expect.stringMatching(/^(8|9|10)$/),
    });
    expect(world.repo.comments).toHaveLength(1);
    expect(world.repo.labelsOn(1)).toContain('quality:ready');
  },
);

it('writes nothing on a dry run, and passes whatever the score', async () => {
  world.repo.addIssue(WEAK_ISSUE);
  expect(await fire({ inputs: { 'dry-run': true } })).toMatchObject({ code: 0, outputs: { verdict: 'needs-info' } });
  expect(world.github.writes).toEqual([]);
});

it('fails on a broken config', async () => {
  world.repo.addIssue(WEAK_ISSUE);
  world.repo.files.main['.github/proofgate.yaml'] = 'issues: [';
  expect(await fire()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('.github/proofgate.yaml:1: broken YAML'),
  });
});

it('files and scores a /report-issue comment', async () => {
  world.repo.addIssue(WEAK_ISSUE);
  const comment = world.repo.addComment(
    1,
    'commenter',
    '/report-issue bug Import skips the header\n1. Import a file\n2. Open it\nExpected a header, got none.',
  );
  const { outputs } = await runAction(world.github, 'issue_comment', world.repo.issueEvent('created', 1, { comment }));
  expect(outputs.issues).toBe('2');
  expect(world.repo.labelsOn(2).join()).toContain('quality:');
});

it('files the failure reports of a transcript', async () => {
  const call = (id) => [
    {
      type: 'assistant',
      message: { content: [{ type: 'tool_use', id, name: 'Bash', input: { command: './scripts/seed-db' } }] },
    },
    {
      type: 'user',
      message: {
        content: [
          {
            type: 'tool_result',
            tool_use_id: id,
            is_error: true,
            content: 'Exit code 1\nseed-db: relation "sheets" does not exist',
          },
        ],
      },
    },
  ];
  const options = {
    inputs: { transcript: 'run.json' },
    files: { 'run.json': JSON.stringify(['a', 'b', 'c'].flatMap(call)) },
  };
  const { outputs } = await runAction(world.github, 'workflow_dispatch', { repository: world.repo.toJSON() }, options);
  expect(outputs.issues).toBe('1');
  expect(world.repo.issues.get(1).body).toContain('relation "sheets" does not exist');
});
