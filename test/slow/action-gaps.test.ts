import { expect, test } from 'vitest';
import { runAction } from '../support/action.js';
import { fixWithGap } from '../support/breaks.js';
import { FIX, SOURCE_FILES, TEST_FILE } from '../support/samples.js';
import { useStandIn } from '../support/stand-in.js';
import { shallowCheckout } from '../support/test-merge.js';

const world = useStandIn();

test('the Action finds a gap with nothing but its own files', async () => {
  const { head, base, env } = shallowCheckout(fixWithGap(), {});
  const pull = world.repo.addPull({ ...FIX, sha: head, files: [...SOURCE_FILES, TEST_FILE] });
  pull.base.sha = base;
  const event = world.repo.pullEvent('opened', pull);
  const { code, result } = await runAction(world.github, 'pull_request', event, { inputs: { prove: true }, env });
  expect(code).toBe(0);
  expect(result.proof.gaps).toMatchObject([{ file: 'src/add.js', line: 2, change: 'this `if` was removed' }]);
  expect(result.findings).toContainEqual(
    expect.objectContaining({ rule: 'untested-change', location: 'src/add.js:2' }),
  );
});
