import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { FIXED, fixWithTest, REAL } from '../support/fixes.js';
import { CLI, isolatedEnv, tempFolder } from '../support/processes.js';

/** Runs a script with a file system of 4 MB at `$SMALL`, which only that script sees. */
function withSmallDisk(script, cwd) {
  const mounted = `mount -t tmpfs -o size=4m tmpfs "$SMALL" || exit; prove() { "$NODE" "$CLI" prove "$@"; }; ${script}`;
  const env = isolatedEnv({ SMALL: tempFolder(), NODE: process.execPath, CLI });
  return spawnSync('unshare', ['--map-root-user', '--mount', 'sh', '-c', mounted], { cwd, env, encoding: 'utf8' });
}

const FILL = `try { require('fs').writeFileSync('big.log', Buffer.alloc(5e6)); } catch {}`;
const onOldCode = (code) => fixWithTest(`if (add(1, 2) !== 3) { ${code} } ${REAL}`, { '.gitignore': '*.log' });
const MOVE = 'cp -r . "$SMALL"; cd "$SMALL"';

describe.runIf(withSmallDisk(':').status === 0)('the fix', () => {
  it('comes back after the disk has filled on the old code', () => {
    const { stdout } = withSmallDisk(`${MOVE}; prove >&2; git status --short; cat src/add.js`, onOldCode(FILL).cwd);
    expect(stdout).toBe(FIXED);
  });

  it('comes back by --restore while the disk is still full', () => {
    const script = `${MOVE}; "$NODE" "$CLI" prove & while [ ! -s big.log ]; do sleep 0.1; done; kill -9 $!; wait
      cat /dev/zero > more.log; prove --restore && cat src/add.js`;
    const { stdout, stderr } = withSmallDisk(script, onOldCode(`${FILL} for (;;);`).cwd);
    expect(stderr).toContain('Still swapped, and not your version: `src/add.js`');
    expect(stdout).toBe(FIXED);
  });

  it('stays where the disk is full from the start', () => {
    const script = `${MOVE}; cat /dev/zero > big.log; prove; echo $?; cat src/add.js`;
    const { stdout, stderr } = withSmallDisk(script, onOldCode('').cwd);
    expect(stderr).toContain('proofgate: The disk is full.');
    expect(stdout).toBe(`2\n${FIXED}`);
  });

  it('is proven and comes back where git keeps its data on another disk', () => {
    const script =
      'git worktree add -q --detach "$SMALL/tree"; cd "$SMALL/tree"; prove --base main >&2 && cat src/add.js';
    expect(withSmallDisk(script, onOldCode('').cwd).stdout).toBe(FIXED);
  });
});
