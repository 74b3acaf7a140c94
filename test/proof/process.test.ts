import { spawnSync } from 'node:child_process';
import { closeSync, openSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { execute, start } from '../../src/proof/process/execute.js';
import { openForWriting, writtenByLsof } from '../../src/proof/process/open-files.js';
import { Capture, splitLines } from '../../src/proof/process/output.js';
import { CHANNEL_FD } from '../../src/proof/process/test-process.js';
import { tempFolder } from '../support/processes.js';
import { isRunning } from '../support/prove.js';

const MB = 1024 * 1024;
const shell = (script) => ({ argv: ['/bin/sh', '-c', script], cwd: tempFolder() });
const run = (script, limits = {}) => execute(shell(script), limits, new AbortController().signal);

describe('a run', () => {
  it.each([
    ['echo out; echo err >&2; exit 3', {}, { exitCode: 3, stdout: 'out\n', wasCut: false }],
    ['kill -SEGV $$', {}, { exitCode: 139, signal: 'SIGSEGV' }],
    ['sleep 600', { seconds: 0.05 }, { stopped: 'timeout' }],
    ['echo a; echo b >&2; sleep 600', { stopWhen: (line) => line === 'b' }, { stopped: 'asked' }],
  ])('says how `%s` ended', async (script, limits, expected) => {
    const ending = await run(script, limits);
    expect(ending).toMatchObject(expected);
    const { exitCode, signal, stopped } = expected;
    expect([ending.exitCode, ending.signal, ending.stopped]).toEqual([exitCode, signal, stopped]);
  });

  it('is stopped when a descendant takes too much memory', async () => {
    const hog = `${process.execPath} -e 'globalThis.held = Buffer.alloc(${150 * MB}, 1); setInterval(() => {}, 99)'; :`;
    const { stopped, peakBytes } = await run(hog, { memoryBytes: 120 * MB });
    expect(stopped).toBe('memory');
    expect(peakBytes).toBeGreaterThan(120 * MB);
  });

  it('has ended with all its processes when it returns', async () => {
    const { stdout } = await run('sleep 600 & echo $!');
    expect(isRunning(Number(stdout))).toBe(false);
  });
});

describe('output', () => {
  it('keeps whole lines of its head and its tail', () => {
    const capture = new Capture(20);
    for (const text of ['first\nsec', 'ond\nth', 'ird\nfourth\nfi', 'fth\nlast\n']) capture.add(text);
    expect([capture.text, capture.wasCut]).toEqual(['first\nsecond\nlast\n', true]);
  });

  it('is split into lines, however it arrives', () => {
    const lines = [];
    ['a', 'b\r', '\n\nc\nd'].forEach(splitLines((line) => lines.push(line)));
    expect(lines).toEqual(['ab', '', 'c']);
  });
});

describe('a warm process', () => {
  const SERVER = `while read -r line <&${CHANNEL_FD}; do eval "$line"; echo "$$" >&${CHANNEL_FD}; done`;
  const warm = (signal = new AbortController().signal) => start(shell(SERVER), 60, signal);

  it('answers each request apart from what it prints', async () => {
    const server = warm();
    const [first, second] = [await server.request('echo one'), await server.request('echo two >&2')];
    expect([first.output, second.output, second.reply]).toEqual(['one\n', 'two\n', first.reply]);
    server.stop();
    expect(isRunning(Number(first.reply))).toBe(false);
  });

  it.each([
    ['sleep 600', { seconds: 0.05 }, { stopped: 'timeout' }],
    ['exit 7', {}, { exitCode: 7 }],
  ])('gives no reply to `%s`, nor afterwards', async (line, limits, expected) => {
    const server = warm();
    expect(await server.request(line, limits)).toMatchObject({ ...expected, reply: undefined });
    expect(server.isRunning).toBe(false);
    expect(await server.request(':')).toMatchObject({ ...expected, reply: undefined });
  });

  it('ends with its session', async () => {
    const session = new AbortController();
    const { reply } = await warm(session.signal).request(':');
    session.abort();
    expect(isRunning(Number(reply))).toBe(false);
  });
});

describe('open files', () => {
  it.runIf(!spawnSync('lsof', ['-v']).error)('are the same by lsof, which macOS needs', () => {
    const folder = realpathSync(tempFolder({ a: '', 'r+': '', r: '', closed: '' }));
    const files = ['a', 'r+', 'r', 'closed'].map((name) => join(folder, name));
    const descriptors = ['a', 'r+', 'r'].map((flags) => openSync(join(folder, flags), flags));
    expect([[...openForWriting(files)], writtenByLsof(files)]).toEqual([files.slice(0, 2), files.slice(0, 2)]);
    descriptors.forEach(closeSync);
  });
});
