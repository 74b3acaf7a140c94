import { expect, it } from 'vitest';
import { ROOT, runNode } from '../support/processes.js';

it('shows a proof, an empty test, both gates and both ways of filing', async () => {
  const { code, stdout, stderr } = await runNode(['--import', 'tsx', 'scripts/demo.ts'], { cwd: ROOT });
  expect(code, stderr).toBe(0);
  expect(stdout).toMatch(
    /quality:needs-info[\s\S]*quality:ready[\s\S]*## REJECTED[\s\S]*## APPROVED[\s\S]*Filed #5: Import skips the header[\s\S]*Filed #6/,
  );
  expect(stdout).toMatch(/PROVEN {2}`adds two numbers`[\s\S]*with 1 gap[\s\S]*PASSES WITHOUT THE CHANGE/);
  expect(stdout).not.toContain('not-a-real-password');
});
