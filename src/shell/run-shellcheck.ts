import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as z from 'zod';
import { messageOf } from '../model/errors.js';
import type { ShellCheckComment } from './rules/shellcheck.js';

interface ShellCheckRun {
  /** For each script, in order. */
  comments: ShellCheckComment[][];
  absent?: boolean;
  /** Why some scripts went unchecked. */
  failure?: string;
}

const TIMEOUT_SECONDS = 60;
/** One process takes many small scripts, while a large one that times out takes no others with it. */
const BATCH = { scripts: 200, length: 100_000 };
const OPTIONS = ['--format=json1', '--severity=info', '--norc'];

const output = z.object({
  comments: z.array(
    z.object({
      file: z.string(),
      line: z.int(),
      column: z.int(),
      level: z.string(),
      code: z.int(),
      message: z.string(),
    }),
  ),
});

function batchesOf(scripts: readonly string[]): number[][] {
  const batches: number[][] = [];
  let length = 0;
  scripts.forEach((script, at) => {
    const last = batches.at(-1);
    length += script.length;
    if (last && last.length < BATCH.scripts && length <= BATCH.length) last.push(at);
    else {
      batches.push([at]);
      length = script.length;
    }
  });
  return batches;
}

function execute(files: string[], cwd: string): Promise<string> {
  const env = { ...process.env, SHELLCHECK_OPTS: '' };
  const options = { cwd, env, timeout: TIMEOUT_SECONDS * 1000, maxBuffer: 64 * 1024 * 1024 };
  return new Promise((resolve, reject) => {
    execFile('shellcheck', [...OPTIONS, ...files], options, (error, stdout, stderr) => {
      // Exit code 1 only means that it has something to say.
      if (!error || error.code === 1) resolve(stdout);
      else if (error.code === 'ENOENT') reject(error);
      else if (error.killed) reject(new Error(`it took over ${TIMEOUT_SECONDS} seconds`));
      else
        reject(new Error(stderr.trim().split('\n')[0] || `it ended with ${error.signal ?? `exit code ${error.code}`}`));
    });
  });
}

/** Has ShellCheck read copies of the scripts, in a folder of their own. Never throws. */
export async function runShellCheck(scripts: readonly string[]): Promise<ShellCheckRun> {
  const run: ShellCheckRun = { comments: scripts.map(() => []) };
  for (const batch of batchesOf(scripts)) {
    let folder: string | undefined;
    try {
      folder = await mkdtemp(join(tmpdir(), 'proofgate-shell-'));
      for (const at of batch) await writeFile(join(folder, String(at)), scripts[at] ?? '');
      const { data } = output.safeParse(JSON.parse(await execute(batch.map(String), folder)));
      if (!data) throw new Error('its output is not in the `json1` format');
      for (const { file, ...comment } of data.comments) run.comments[Number(file)]?.push(comment);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall === 'spawn shellcheck') return { ...run, absent: true };
      run.failure ??= messageOf(error).slice(0, 200);
    } finally {
      if (folder) await rm(folder, { recursive: true, force: true });
    }
  }
  return run;
}
