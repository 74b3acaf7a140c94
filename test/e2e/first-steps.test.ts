import { expect, it } from 'vitest';
import { makeClone } from '../support/agents.js';
import { checkout } from '../support/checkout.js';
import { runCli } from '../support/processes.js';

it.each([
  [['issue', '12'], 'owner/repo#12'],
  [['pr', 'work'], 'check it out'],
  [['pr', '--body', 'Added a test'], '--body takes a file'],
  [['init', '--action', 'me/proofgate'], 'owner/repo@ref'],
  [['prove'], 'Is the right branch checked out?'],
])('a first guess of %j is told what to do', async (args, advice) => {
  const { code, stdout, stderr } = await runCli(args, { cwd: checkout().cwd });
  expect([code === 0, stdout + stderr]).toEqual([false, expect.stringContaining(advice)]);
});

it('says that a new repository has no commits', async () => {
  expect((await runCli(['pr'], { cwd: makeClone() })).stderr).toContain('has no commits yet');
});
