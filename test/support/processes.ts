import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

const scratch = mkdtempSync(join(tmpdir(), 'proofgate-'));

export function removeTempFolders() {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
process.once('exit', removeTempFolders);

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function tempFolder(files = {}) {
  // Test files that share this module each remove the folder when they end.
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, 't-'));
  writeFiles(folder, files);
  return folder;
}

/** Nothing of the developer's own reaches a child: no token, no home folder, and no address but loopback. */
export function isolatedEnv(env = {}) {
  return { PATH: process.env.PATH, HOME: scratch, GITHUB_API_URL: 'http://127.0.0.1:9', ...env };
}

export function runNode(args, { cwd = scratch, env = {}, input = '' } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(process.execPath, args, { cwd, env: isolatedEnv(env) });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
    child.stdin.on('error', () => {}).end(input);
  });
}

export const runCli = (args, options) => runNode([CLI, ...args], options);

/** Polls until `condition` gives something truthy, and returns that. */
export async function waitFor(condition, what, timeoutMs = 60_000) {
  const deadline = Date.now() + timeoutMs;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await sleep(25);
  }
}
