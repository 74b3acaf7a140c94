import { chmodSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BUGGY, FIXED, fix, fixWithTest, nodeTests, REAL } from '../support/fixes.js';
import { runCli, tempFolder, waitFor, writeFiles } from '../support/processes.js';
import { isRunning, prove, snapshot, startProve } from '../support/prove.js';

const TEST = 'test/add.test.js';
const read = (folder, path) => readFileSync(join(folder, path), 'utf8');

/** A fix with every kind of change, in a checkout with every kind of unfinished work. */
function busyCheckout(body) {
  const repo = fix(
    { [TEST]: nodeTests({ adds: body }) },
    {
      'old/moved.js': 'moved',
      'run.sh': 'echo',
      shape: 'a file',
      'link.js': 'a file',
      'notes.md': 'notes',
      'gone.md': 'x',
    },
  );
  const { cwd, git, commit } = repo;
  git('mv', 'old/moved.js', 'src/moved.js');
  rmSync(join(cwd, 'old'), { recursive: true });
  git('rm', 'shape', 'link.js');
  symlinkSync('src/add.js', join(cwd, 'link.js'));
  chmodSync(join(cwd, 'run.sh'), 0o750);
  commit('Rearrange', { 'shape/now-a-folder.js': '', 'new/deep/file.js': '' });
  writeFiles(cwd, { 'notes.md': 'stashed' });
  git('stash');
  writeFiles(cwd, { 'src/add.js': `${FIXED}// staged\r\n`, 'staged.js': 'staged' });
  git('add', '--all');
  writeFiles(cwd, { 'src/add.js': `${FIXED}// not staged`, 'untracked.js': 'untracked', 'todo.txt': 'todo' });
  rmSync(join(cwd, 'gone.md'));
  return repo;
}

/** Starts `prove`, and returns once a test is stuck on the old code. It runs through once `release` is called. */
async function stuckOnOldCode() {
  const signs = tempFolder();
  const repo = busyCheckout(`const fs = require('fs');
    if (add(1, 2) !== 3) fs.writeFileSync('${signs}/pid', String(process.pid));
    while (add(1, 2) !== 3 && !fs.existsSync('${signs}/go')) await new Promise((done) => setTimeout(done, 20));
    ${REAL}`);
  const before = snapshot(repo);
  const running = startProve(repo);
  const pid = await waitFor(() => existsSync(join(signs, 'pid')) && Number(read(signs, 'pid')), 'the old code to run');
  expect(read(repo.cwd, 'src/add.js')).toBe(BUGGY);
  return { repo, before, pid, ...running, release: () => writeFiles(signs, { go: '' }) };
}

describe("a person's checkout", () => {
  it('is as it was after a run, whose old side was the base in every way', async () => {
    const isBase = `const fs = require('fs');
      assert.ok(!(fs.statSync('shape').isFile() && fs.existsSync('old/moved.js') && !fs.existsSync('src/moved.js')
        && !fs.lstatSync('link.js').isSymbolicLink() && !(fs.statSync('run.sh').mode & 0o100)))`;
    expect((await prove(busyCheckout(isBase))).outcome).toBe('proven');
  });

  it('is as it was after tests that write and delete files, and what they wrote is kept', async () => {
    const damage = `const fs = require('fs');
      fs.writeFileSync('notes.md', 'scribble'); fs.rmSync('todo.txt'); fs.rmSync('src/add.js');
      fs.mkdirSync('junk'); fs.writeFileSync('junk/out.log', ''); ${REAL}`;
    const { outcome, stderr } = await prove(busyCheckout(damage));
    expect(outcome).toBe('proven');
    expect(read(/kept in (.*)\.$/m.exec(stderr)[1], 'notes.md')).toBe('scribble');
  });

  it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('is as it was after %s', async (signal) => {
    const { repo, before, pid, child, ended } = await stuckOnOldCode();
    child.kill(signal);
    expect(await ended).toEqual([null, signal]);
    expect(snapshot(repo)).toEqual(before);
    await waitFor(() => !isRunning(pid), 'the test to end');
  });

  it('is as it was after Ctrl-C is held down, which reaches git too', async () => {
    const { repo, before, child, ended } = await stuckOnOldCode();
    const repeat = setInterval(() => child.signalCode ?? process.kill(-child.pid, 'SIGINT'), 2);
    expect(await ended.finally(() => clearInterval(repeat))).toEqual([null, 'SIGINT']);
    expect(snapshot(repo)).toEqual(before);
  });

  it.each([[['--restore']], [[]]])('is restored after kill -9, by prove %j', async (args) => {
    const { repo, before, pid, child, ended, release } = await stuckOnOldCode();
    child.kill('SIGKILL');
    await ended;
    await waitFor(() => !isRunning(pid), 'the test to end');
    release();
    const next = await runCli(['prove', ...args], { cwd: repo.cwd });
    expect(next).toMatchObject({ code: 0, stderr: expect.stringContaining('Restored') });
    expect(snapshot(repo)).toEqual(before);
  });

  it('keeps both versions of a file that was edited after kill -9', async () => {
    const { repo, child, ended } = await stuckOnOldCode();
    child.kill('SIGKILL');
    await ended;
    writeFiles(repo.cwd, { 'src/add.js': 'later work' });
    const { stderr } = await runCli(['prove', '--restore'], { cwd: repo.cwd });
    expect(read(repo.cwd, 'src/add.js')).toBe('later work');
    expect(read(/is in (.*)\.$/m.exec(stderr)[1], 'src/add.js')).toBe(`${FIXED}// not staged`);
  });

  it('does not bring the change to another branch after kill -9', async () => {
    const { repo, child, ended } = await stuckOnOldCode();
    child.kill('SIGKILL');
    await ended;
    repo.git('switch', '--force', 'main');
    await runCli(['prove', '--restore'], { cwd: repo.cwd });
    expect(read(repo.cwd, 'src/add.js')).toBe(BUGGY);
    expect(existsSync(join(repo.cwd, 'new/deep/file.js'))).toBe(false);
  });

  it('is used by one run at a time', async () => {
    const { repo, before, ended, release } = await stuckOnOldCode();
    const second = await runCli(['prove'], { cwd: repo.cwd });
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('Another proofgate prove') });
    release();
    expect(await ended).toEqual([0, null]);
    expect(snapshot(repo)).toEqual(before);
  });
});

describe("a pull request's code", () => {
  it('gets no token and no command file', async () => {
    const seen = join(tempFolder(), 'env');
    const secret = 'a-long-secret-value';
    const env = {
      GITHUB_TOKEN: secret,
      COPY: `https://${secret}@host`,
      INPUT_CONFIG: secret,
      GITHUB_ENV: secret,
      DB: 'kept',
    };
    await prove(fixWithTest(`require('fs').writeFileSync('${seen}', JSON.stringify(process.env))`), [], env);
    expect(readFileSync(seen, 'utf8')).toContain('"DB":"kept"');
    expect(readFileSync(seen, 'utf8')).not.toContain(secret);
  });

  it.each([[[]], [['--command', 'node --test-reporter=tap {tests}']]])(
    'has no file name read as shell or as a flag, with %j',
    async (args) => {
      const repo = fix({ "--help $(touch x) 'a' [b].test.js": nodeTests({ adds: REAL }, './src/add.js') });
      const { outcome, stderr } = await prove(repo, args);
      expect(outcome).toBe('proven');
      expect(stderr).not.toContain('put back');
    },
  );

  it('is proven beside a loud stream, and where its report is drowned the reason says so', async () => {
    const noise = 'yes "$(printf %0999d 0)" | head -c 40000000';
    const tests = 'node --test-reporter=tap {tests}';
    const beside = await prove(fixWithTest(), ['--budget', '0', '--command', `(${noise}; ${noise}) >&2; ${tests}`]);
    expect(beside.outcome).toBe('proven');
    const drowned = await prove(fixWithTest(), ['--command', `${noise}; ${tests}; ${noise}`]);
    expect(drowned).toMatchObject({ outcome: 'inconclusive', reason: expect.stringContaining('cut at 64 MB') });
  });

  it('leaves no process behind, not even a daemon', async () => {
    const signs = tempFolder();
    const daemon = `const child = require('child_process').spawn('sleep', ['600'], { detached: true, stdio: 'inherit' });
      child.unref(); require('fs').writeFileSync('${signs}/pid', String(child.pid)); await new Promise(() => setInterval(() => {}, 99))`;
    const proof = await prove(fixWithTest(daemon), ['--timeout', '3']);
    expect(proof).toMatchObject({ outcome: 'inconclusive', reason: expect.stringContaining('did not end within 3 s') });
    await waitFor(() => !isRunning(Number(read(signs, 'pid'))), 'the daemon to end');
  });
});
