import * as fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { decodePath, encodePath } from '../../src/git/path-bytes.js';
import { Clock } from '../../src/proof/checkout/clock.js';
import { withSession } from '../../src/proof/session.js';
import { checkout } from '../support/checkout.js';
import { keptIn, read, version } from '../support/kept.js';
import { writeFiles } from '../support/processes.js';
import { snapshot } from '../support/prove.js';

const OLD_CODE = new Map([['src/add.js', version('old')]]);

function project() {
  const repo = checkout({ '.gitignore': 'build/\n*.tmp\n', 'src/add.js': 'old', 'docs/notes.md': 'notes' });
  writeFiles(repo.cwd, { 'src/add.js': 'new', 'todo.txt': 'todo' });
  return repo;
}

/** Lends the checkout to `work`, whose `run` is a test run. Returns what the person was told. */
async function borrow({ cwd }, work) {
  const said = [];
  await withSession({ root: cwd, timeout: 60, say: (line) => said.push(line) }, ({ checkout, execute }) =>
    work(checkout, async (script, expected) => {
      const { exitCode, output } = await execute({ argv: ['/bin/sh', '-ec', script], cwd });
      expect([exitCode, output]).toEqual([0, '']);
      checkout.tidy(expected);
    }),
  );
  return said.join('\n');
}

/** As a server holds its log. */
function holdOpen({ cwd }, path, flags = 'a') {
  const descriptor = fs.openSync(join(cwd, path), flags);
  onTestFinished(() => fs.closeSync(descriptor));
  return (text, position) => fs.writeSync(descriptor, text, position);
}

// Only Linux has a watch. Elsewhere git is asked after every run.
describe.each([...new Set([process.platform, 'darwin'])])('what a run writes, on %s,', (platform) => {
  beforeEach(() => {
    const stub = vi.spyOn(process, 'platform', 'get').mockReturnValue(platform);
    return () => stub.mockRestore();
  });

  it('is undone before the next run, and every version is kept', async () => {
    const repo = project();
    const before = snapshot(repo);
    const scripts = [
      'printf first > docs/notes.md',
      'printf second > docs/notes.md',
      'printf first > docs/notes.md; rm todo.txt',
      'mkdir -p a/b; printf snapshot > a/b/c',
      'rm -r docs; printf file > docs',
      'printf again > docs/new.md',
      'chmod +x src/add.js',
    ];
    const said = await borrow(repo, async (_checkout, run) => {
      for (const script of scripts) {
        await run(script);
        expect(snapshot(repo).files, script).toEqual(before.files);
      }
    });
    expect(snapshot(repo)).toEqual(before);
    expect(keptIn(said)).toEqual({
      'docs/notes.md': 'first',
      'version-2/docs/notes.md': 'second',
      'version-3/docs': 'file',
      'docs/new.md': 'again',
      'a/b/c': 'snapshot',
      'src/add.js': 'new',
    });
  });

  it('stays, without a word, where git ignores it', async () => {
    const repo = project();
    const said = await borrow(repo, async (_checkout, run) => {
      for (const line of 'abc') await run(`printf ${line} >> run.tmp; mkdir -p build; printf ${line} > build/x`);
    });
    expect([said, read(repo, 'run.tmp'), read(repo, 'build/x')]).toEqual(['', 'abc', 'c']);
  });

  it('is undone at the end, even in a folder that was not watched', async () => {
    const repo = project();
    fs.mkdirSync(join(repo.cwd, 'empty/deep'), { recursive: true });
    const said = await borrow(repo, (_checkout, run) => run('printf junk > empty/deep/file'));
    expect([read(repo, 'empty/deep/file'), keptIn(said)]).toEqual([undefined, { 'empty/deep/file': 'junk' }]);
  });

  it('is not undone after a switch of branch', async () => {
    const repo = project();
    repo.commit('Fix', { 'docs/notes.md': 'on the branch' });
    const switched = borrow(repo, (_checkout, run) => run('git switch --quiet main'));
    await expect(switched).rejects.toThrow('moved to another commit');
    expect(read(repo, 'docs/notes.md')).toBe('notes');
  });
});

describe('a tracked file', () => {
  it.each(['--skip-worktree', '--assume-unchanged'])('is put back under %s', async (flag) => {
    const repo = project();
    repo.git('update-index', flag, 'docs/notes.md');
    writeFiles(repo.cwd, { 'docs/notes.md': 'my settings' });
    const said = await borrow(repo, (_checkout, run) => run('printf clobbered > docs/notes.md'));
    expect([read(repo, 'docs/notes.md'), keptIn(said)]).toEqual(['my settings', { 'docs/notes.md': 'clobbered' }]);
  });

  it('stays private when it is put back', async () => {
    const repo = project();
    fs.chmodSync(join(repo.cwd, 'docs/notes.md'), 0o600);
    const before = snapshot(repo);
    await borrow(repo, (_checkout, run) => run('printf clobbered > docs/notes.md'));
    expect(snapshot(repo)).toEqual(before);
  });
});

describe("another program's file", () => {
  it.each([
    ['untracked', 'todo.txt', 'todo'],
    ['tracked', 'docs/notes.md', 'notes'],
    ['created during the run', 'dev.log', ''],
    ['swapped', 'src/add.js', 'new'],
  ])('gets every line while it is held open: %s', async (_, path, start) => {
    const repo = project();
    let write = start ? holdOpen(repo, path) : undefined;
    const said = await borrow(repo, async (checkout, run) => {
      write ??= holdOpen(repo, path);
      for (const overlay of [OLD_CODE, new Map(), OLD_CODE]) {
        checkout.show(overlay);
        write('.');
        await run(':');
      }
    });
    write('after');
    expect([read(repo, path), said]).toEqual([`${start}...after`, '']);
  });

  it('is left alone when it is rewritten in place, as a database is, and its old version is kept', async () => {
    const repo = project();
    const write = holdOpen(repo, 'todo.txt', 'r+');
    const said = await borrow(repo, async (_checkout, run) => {
      write('TO', 0);
      await run(':');
    });
    expect([read(repo, 'todo.txt'), keptIn(said)]).toEqual(['TOdo', { 'todo.txt': 'todo' }]);
  });

  it('does not come back once that program has removed it', async () => {
    const repo = project();
    holdOpen(repo, 'todo.txt');
    const said = await borrow(repo, (_checkout, run) => run('rm todo.txt'));
    expect([read(repo, 'todo.txt'), keptIn(said)]).toEqual([undefined, { 'todo.txt': 'todo' }]);
  });

  it('is left alone if it is untracked and only grows', async () => {
    const repo = project();
    const said = await borrow(repo, (_checkout, run) => run('printf more >> todo.txt'));
    expect([read(repo, 'todo.txt'), said]).toEqual(['todomore', '']);
  });

  it('is put back if that program only reads it', async () => {
    const repo = project();
    holdOpen(repo, 'todo.txt', 'r');
    await borrow(repo, (_checkout, run) => run('printf clobbered > todo.txt'));
    expect(read(repo, 'todo.txt')).toBe('todo');
  });
});

describe('a swapped file', () => {
  it('comes back as the same file, with its hard links', async () => {
    const repo = project();
    fs.linkSync(join(repo.cwd, 'src/add.js'), join(repo.cwd, 'link.tmp'));
    await borrow(repo, async (checkout) => {
      checkout.show(OLD_CODE);
      expect(read(repo, 'src/add.js')).toBe('old');
    });
    writeFiles(repo.cwd, { 'src/add.js': 'later' });
    expect(read(repo, 'link.tmp')).toBe('later');
  });

  it('is not swapped again by work that outlasts the session', async () => {
    const repo = project();
    let late;
    await borrow(repo, async (checkout) => {
      late = () => checkout.show(OLD_CODE);
    });
    expect(late).toThrow('The run was stopped.');
    expect(read(repo, 'src/add.js')).toBe('new');
  });

  it('keeps a save that came between two runs', async () => {
    const repo = project();
    const said = await borrow(repo, async (checkout) => {
      checkout.show(OLD_CODE);
      writeFiles(repo.cwd, { 'src/add.js': 'saved' });
      checkout.show(new Map([['src/add.js', version('broken')]]));
    });
    expect([read(repo, 'src/add.js'), keptIn(said)]).toEqual(['new', { 'src/add.js': 'saved' }]);
  });

  it('keeps what is written to the old version after the end', async () => {
    const repo = project();
    let write;
    const said = await borrow(repo, async (checkout) => {
      checkout.show(OLD_CODE);
      write = holdOpen(repo, 'src/add.js');
    });
    write(' and late');
    expect([read(repo, 'src/add.js'), keptIn(said)]).toEqual(['new', { 'src/add.js': 'old and late' }]);
  });

  it('is named with the command that restores it, where it cannot go back, and the others go back', async () => {
    const repo = project();
    const blocked = borrow(repo, async (checkout) => {
      checkout.show(new Map([['todo.txt', undefined], ...OLD_CODE]));
      writeFiles(repo.cwd, { 'todo.txt/mine.tmp': 'mine' });
    });
    await expect(blocked).rejects.toThrow(
      /holds other files\. Still swapped.*: `todo.txt`\. Run `proofgate prove --restore`/,
    );
    expect([read(repo, 'src/add.js'), read(repo, 'todo.txt/mine.tmp')]).toEqual(['new', 'mine']);
    fs.rmSync(join(repo.cwd, 'todo.txt'), { recursive: true });
    await borrow(repo, async () => {});
    expect(read(repo, 'todo.txt')).toBe('todo');
  });

  it.runIf(process.getuid() === 0)('stays with the user who owns the checkout', async () => {
    const repo = project();
    const everything = () =>
      ['.', ...fs.readdirSync(repo.cwd, { recursive: true })].map((path) => join(repo.cwd, path));
    const rootsFiles = () => everything().filter((file) => fs.lstatSync(file).uid === 0 && !/lock-\d+$/.test(file));
    for (const file of everything()) fs.chownSync(file, 1234, 1234);
    await borrow(repo, async (checkout) => {
      checkout.show(new Map([...checkout.versionsAt('HEAD', ['src/add.js']), ['gone/file.js', version('')]]));
      expect([read(repo, 'src/add.js'), rootsFiles()]).toEqual(['old', []]);
    });
    expect([read(repo, 'src/add.js'), rootsFiles()]).toEqual(['new', []]);
  });
});

describe('a build folder', () => {
  const BUILD = 'mkdir -p build/chunks; cp src/add.js build/; cp src/add.js build/chunks/';

  it.each([
    ['that was there', { 'build/add.js': 'built earlier', 'build/other': 'other' }, `rm -r build; ${BUILD}`],
    ['that was not', {}, BUILD],
  ])('%s is as before', async (_, files, script) => {
    const repo = project();
    writeFiles(repo.cwd, files);
    const before = snapshot(repo);
    await borrow(repo, async (checkout, run) => {
      for (const overlay of [new Map(), OLD_CODE]) {
        checkout.show(overlay);
        checkout.protect(['build']);
        await run(script);
      }
      await run('test "$(cat build/add.js)" = old');
    });
    expect(snapshot(repo)).toEqual(before);
  });

  it('keeps what is saved there: in place if no build was running, and otherwise as a copy', async () => {
    const repo = project();
    writeFiles(repo.cwd, { 'build/add.js': 'built earlier', 'build/edited': 'v1' });
    const said = await borrow(repo, async (checkout, run) => {
      checkout.protect(['build']);
      await run('cp src/add.js build/; printf during > build/during');
      writeFiles(repo.cwd, { 'build/between': 'between', 'build/add.js': 'by hand' });
      checkout.protect(['build']);
      await run('rm build/between; cp src/add.js build/');
      writeFiles(repo.cwd, { 'build/release.tgz': 'signed', 'build/edited': 'v2' });
      await run(':');
    });
    const inPlace = ['add.js', 'between', 'release.tgz', 'edited'].map((name) => read(repo, `build/${name}`));
    expect(inPlace).toEqual(['built earlier', 'between', 'signed', 'v2']);
    expect(Object.values(keptIn(said)).sort()).toEqual(['by hand', 'during', 'new', 'v1']);
  });

  it('gets its old report back, with its time and without a word', async () => {
    const repo = project();
    writeFiles(repo.cwd, { 'build/report.xml': 'earlier' });
    fs.utimesSync(join(repo.cwd, 'build/report.xml'), 1000, 1000);
    const said = await borrow(repo, async (checkout, run) => {
      checkout.protect(['build/report.xml']);
      await run('printf report > build/report.xml', ['build/report.xml']);
    });
    const { mtimeMs } = fs.statSync(join(repo.cwd, 'build/report.xml'));
    expect([read(repo, 'build/report.xml'), mtimeMs, said]).toEqual(['earlier', 1_000_000, '']);
  });
});

describe('a name that is not UTF-8', () => {
  it('survives decoding', () => {
    fc.assert(fc.property(fc.uint8Array(), (bytes) => encodePath(decodePath(Buffer.from(bytes))).equals(bytes)));
    expect(decodePath(Buffer.concat([Buffer.from('📁é/caf'), Buffer.of(0xe9)]))).toBe('📁é/caf\udce9');
  });

  it.runIf(process.platform === 'linux')('is swapped and put back like any other', async () => {
    const repo = project();
    const path = 'd\udce9/caf\udce9.txt';
    const file = encodePath(join(repo.cwd, path));
    fs.mkdirSync(encodePath(join(repo.cwd, 'd\udce9')));
    fs.writeFileSync(file, 'committed');
    repo.commit('Add it');
    fs.writeFileSync(file, 'edited');
    const said = await borrow(repo, async (checkout, run) => {
      checkout.show(checkout.versionsAt('HEAD', checkout.edited));
      await run('test "$(cat d*/caf*)" = committed; printf junk > "$(printf "\\377")"');
    });
    expect(fs.readFileSync(file, 'utf8')).toBe('edited');
    expect(said).toContain('put back: `\udcff`');
  });
});

describe('modification times', () => {
  const START = 1_800_000_000_000;

  /** A hundred versions of one size, ten in a second, with the original between each two. */
  function swapOften(path) {
    let now = START;
    const clock = new Clock(() => now);
    clock.note(path, { mtimeMs: START, size: 9 }, 'original');
    return Array.from({ length: 200 }, (_, n) => {
      now += 50;
      const digest = n % 2 === 0 ? `break ${n}` : 'original';
      return { now, digest, time: clock.timeFor(path, 9, digest, { isOriginal: digest === 'original' }) };
    });
  }

  it('give no two versions of a Python file the same second', () => {
    const bySecond = new Map([[START / 1000, 'original']]);
    for (const { digest, time, now } of swapOften('a.py')) {
      expect(bySecond.get(Math.floor(time / 1000)) ?? digest).toBe(digest);
      bySecond.set(Math.floor(time / 1000), digest);
      expect(time).toBeLessThan(now + 3100);
      if (digest === 'original') expect(time).toBeGreaterThan(now);
    }
  });

  it('are otherwise new, never in the past, and at most three seconds ahead', () => {
    const swaps = swapOften('lib.rs');
    expect(swaps.filter(({ now, time }) => time <= now || time > now + 3100)).toEqual([]);
    expect(swaps.filter(({ time }, n) => time === swaps[n - 1]?.time)).toEqual([]);
  });
});
