import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ENDING_SIGNALS } from '../../src/proof/session.js';
import { FIXED, fixWithTest, REAL } from '../support/fixes.js';
import { keptIn, read } from '../support/kept.js';
import { CLI, isolatedEnv, ROOT, runCli, tempFolder, waitFor, writeFiles } from '../support/processes.js';

const ROUNDS = Number(process.env.PROOFGATE_TEST_ROUNDS ?? 3);
/** `kill -9` has a way back of its own, so it takes a larger share. */
const SIGNALS = ENDING_SIGNALS.flatMap((signal, index) => (index % 3 === 0 ? ['SIGKILL', signal] : signal));
const FOLDERS = ['tracked', 'swapped', 'untracked', 'ignored'];
const MY_FIX = `${FIXED}// never committed\n`;

/** A run is followed by a line of progress, and that by a swap, so a short wait after a line aims at the swaps. */
const moment = fc.record({
  afterLines: fc.integer({ min: 1, max: 9 }),
  thenMs: fc.oneof(fc.nat(10), fc.nat(200)),
  isHeldDown: fc.boolean(),
});
const rounds = fc
  .sample(fc.noBias(moment), ROUNDS)
  .map((each, index) => ({ ...each, round: index + 1, signal: SIGNALS[index % SIGNALS.length] }));

function filesIn(folder, text) {
  const ways = ['appended', 'held', 'rewritten', 'replaced'];
  return Object.fromEntries(ways.map((way) => [`${folder}/${way}.txt`, text]));
}

function busyCheckout() {
  const repo = fixWithTest(REAL, {
    '.gitignore': 'ignored/\n',
    ...filesIn('tracked', ''),
    ...filesIn('swapped', 'base\n'),
  });
  repo.commit('Change more', filesIn('swapped', 'branch\n'));
  writeFiles(repo.cwd, { 'src/add.js': MY_FIX, ...filesIn('untracked', ''), ...filesIn('ignored', '') });
  return repo;
}

/** Each in a process group of its own, as in a terminal, and without a core file. */
function start(args, { cwd }) {
  const child = spawn('/bin/sh', ['-c', 'ulimit -c 0; exec "$@"', 'sh', process.execPath, ...args], {
    cwd,
    env: isolatedEnv(),
    detached: true,
  });
  const started = { child, stdout: '', stderr: '', closed: once(child, 'close') };
  for (const name of ['stdout', 'stderr'])
    child[name].on('data', (text) => {
      started[name] += text;
    });
  onTestFinished(() => child.kill('SIGKILL'));
  return started;
}

async function interrupt(prove, { afterLines, thenMs, signal, isHeldDown }) {
  const { child } = prove;
  const isRunning = () => child.exitCode === null && child.signalCode === null;
  while (isRunning() && prove.stderr.split('\n').length <= afterLines)
    await Promise.race([once(child.stderr, 'data'), prove.closed]);
  await sleep(thenMs);
  while (isRunning()) {
    process.kill(-child.pid, signal);
    await (isHeldDown ? sleep(2) : prove.closed);
  }
  await prove.closed;
}

describe('prove, ended at a random moment while another program writes', () => {
  it.each(rounds)('loses no byte in round $round, by $signal', async (round) => {
    const repo = busyCheckout();
    const writer = start([join(ROOT, 'test/support/busy-writer.mjs'), join(tempFolder(), 'staged')], repo);
    await waitFor(() => writer.stdout, 'the first write');
    const prove = start([CLI, 'prove'], repo);
    await interrupt(prove, round);

    let said = prove.stderr;
    expect(said).not.toMatch(round.signal === 'SIGKILL' ? /^proofgate: (?!The run was killed)/m : /^proofgate: /m);
    if (round.signal === 'SIGKILL') {
      if (read(repo, 'src/add.js') !== MY_FIX) expect(said).toMatch(/`src\/add.js`.*`proofgate prove --restore`.*\n$/);
      const restore = await runCli(['prove', '--restore'], { cwd: repo.cwd });
      expect(restore).toMatchObject({ code: 0 });
      said += restore.stderr;
    }
    writer.child.stdin.end();
    expect([await writer.closed, writer.stderr]).toEqual([[0, null], '']);

    expect(read(repo, 'src/add.js')).toBe(MY_FIX);
    expect(existsSync(join(repo.cwd, '.git/proofgate/run/journal.json'))).toBe(false);
    const inPlace = FOLDERS.flatMap((folder) =>
      readdirSync(join(repo.cwd, folder)).map((name) => read(repo, join(folder, name))),
    );
    const kept = Object.values(keptIn(said));
    const found = new Set([...inPlace, ...kept].join('').match(/<\d+>/g));
    const written = writer.stdout
      .trim()
      .split('\n')
      .map((line) => line.split(' '));
    expect(written.filter(([, line]) => !found.has(line))).toEqual([]);

    const leftAlone = written.filter(([path]) => /^ignored\/(?!created)|held|^untracked\/appended/.test(path));
    const texts = new Map(leftAlone.map(([path]) => [path, '']));
    for (const path of texts.keys()) texts.set(path, read(repo, path));
    expect(leftAlone.filter(([path, line]) => !texts.get(path).includes(line))).toEqual([]);
  });
});
