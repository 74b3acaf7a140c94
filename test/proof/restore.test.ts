import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { restoreCheckout, withSession } from '../../src/proof/session.js';
import { checkout } from '../support/checkout.js';
import { BUGGY, FIXED } from '../support/fixes.js';
import { keptIn, read, version } from '../support/kept.js';
import { ROOT, tempFolder, writeFiles } from '../support/processes.js';
import { snapshot } from '../support/prove.js';

const RUN = '.git/proofgate/run';
const BUILT = 'exports.add = (a, b) => a + b; // built earlier\n';
const project = () => checkout({ '.gitignore': 'build/\n', 'src/add.js': BUGGY, 'notes.txt': 'committed\n' });

async function restore({ cwd }) {
  const said = [];
  await restoreCheckout(cwd, (line) => said.push(line));
  return said.join('\n');
}

/** A checkout as `kill -9` leaves it after `work`, which is a copy of it at that moment. */
async function killedAfter(work) {
  const repo = project();
  writeFiles(repo.cwd, {
    'src/add.js': FIXED,
    'notes.txt': 'my notes',
    'draft.txt': 'my draft',
    'build/add.js': BUILT,
  });
  const [before, frozen] = [snapshot(repo), join(tempFolder(), 'copy')];
  await withSession({ root: repo.cwd, timeout: 1, say: () => {} }, async ({ checkout }) => {
    checkout.show(new Map([['src/add.js', version(BUGGY)]]));
    work(checkout, repo.cwd);
    cpSync(repo.cwd, frozen, { recursive: true, filter: (file) => !/lock-\d+$/.test(file) });
  });
  rmSync(repo.cwd, { recursive: true });
  renameSync(frozen, repo.cwd);
  return { ...repo, before };
}

function build(checkout, cwd) {
  checkout.protect(['build']);
  writeFiles(cwd, { 'build/add.js': BUGGY, 'build/old/chunk.js': 'chunk' });
}

describe('a restore', () => {
  it('brings back uncommitted work that a test deleted, and keeps what it overwrote', async () => {
    const repo = await killedAfter((_, cwd) => {
      writeFiles(cwd, { 'notes.txt': 'generated' });
      rmSync(join(cwd, 'draft.txt'));
    });
    const said = await restore(repo);
    expect(['src/add.js', 'draft.txt', 'notes.txt'].map((path) => read(repo, path))).toEqual([
      FIXED,
      'my draft',
      'generated',
    ]);
    expect(said).toContain('`notes.txt`');
    expect(keptIn(said)).toEqual({ 'notes.txt': 'my notes' });
    expect(await restore(repo)).toBe('');
  });

  it('names what the killed run had set aside', async () => {
    const repo = await killedAfter((checkout, cwd) => {
      writeFiles(cwd, { 'notes.txt': 'a save' });
      checkout.tidy();
    });
    expect(keptIn(await restore(repo))).toEqual({ 'notes.txt': 'a save' });
    expect(snapshot(repo)).toEqual(repo.before);
  });

  it('undoes a build, and leaves what was saved into its folder since', async () => {
    const repo = await killedAfter((checkout, cwd) => {
      build(checkout, cwd);
      checkout.tidy();
    });
    writeFiles(repo.cwd, { 'build/release.tgz': 'signed' });
    await restore(repo);
    expect(snapshot(repo).files).toEqual({
      ...repo.before.files,
      'build/release.tgz': expect.stringContaining('signed'),
    });
  });

  it('warns of a build that was cut short', async () => {
    const said = await restore(await killedAfter(build));
    expect(said).toContain('`build` may hold what that run wrote from the old code');
    expect(keptIn(said)).toEqual({ 'build/add.js': BUILT });
  });

  it('reads a journal whose last line is torn', async () => {
    const repo = await killedAfter((_, cwd) =>
      writeFileSync(join(cwd, RUN, 'journal.json'), '\n{"writ', { flag: 'a' }),
    );
    await restore(repo);
    expect(snapshot(repo)).toEqual(repo.before);
  });

  it.each(['', '{"v":3}', '{"v":1}'])('deletes nothing where the journal is `%s`', async (text) => {
    const repo = await killedAfter((_, cwd) => writeFileSync(join(cwd, RUN, 'journal.json'), text));
    await expect(restore(repo)).rejects.toThrow('Its copies of your files are beside it');
    expect(read(repo, `${RUN}/saved/1`)).toBe(FIXED);
  });
});

// The fixture is what commit 81498ea left when it was killed on the old code, after a build, once a test had deleted `draft.txt`.
describe('a journal of the first format', () => {
  async function leftByRelease() {
    const repo = project();
    const [fixture, run] = [join(ROOT, 'test/fixtures/journal-v1'), join(repo.cwd, RUN)];
    writeFiles(repo.cwd, { 'build/add.js': BUGGY, 'test/add.test.js': readFileSync(join(fixture, 'saved/4')) });
    cpSync(fixture, run, { recursive: true });
    const head = String(repo.git('rev-parse', 'HEAD')).trim();
    writeFiles(run, { 'journal.json': read({ cwd: run }, 'journal.json').replace(/\b[\da-f]{40}\b/, head) });
    // Later work must be later by the file system's clock too.
    await sleep(30);
    return repo;
  }

  it('still restores', async () => {
    const repo = await leftByRelease();
    expect(await restore(repo)).toContain('Restored 5 files');
    const paths = ['src/add.js', 'src/new/file.js', 'notes.txt', 'draft.txt', 'build/add.js', `${RUN}/journal.json`];
    expect(paths.map((path) => read(repo, path))).toEqual([
      FIXED,
      '// new\n',
      'my notes\n',
      'my draft\n',
      BUILT,
      undefined,
    ]);
  });

  it('costs no work that was done since', async () => {
    const repo = await leftByRelease();
    const since = { 'build/add.js': 'v2', 'build/release.tgz': 'signed', 'draft.txt': 'another draft' };
    writeFiles(repo.cwd, since);
    expect(keptIn(await restore(repo))).toEqual({ 'build/add.js': BUILT, 'draft.txt': 'my draft\n' });
    expect(Object.keys(since).map((path) => read(repo, path))).toEqual(Object.values(since));
  });
});
