import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

export const MAX_OUTPUT_BYTES = 512 * 1024 * 1024;

/** Git's output, or `undefined` where it fails: outside a repository, on an unknown ref, or with no git at all. */
export async function git(
  args: string[],
  cwd = process.cwd(),
  encoding: BufferEncoding = 'utf8',
  variables: Record<string, string> = {},
): Promise<string | undefined> {
  const env = { ...process.env, ...variables };
  try {
    return (await promisify(execFile)('git', args, { cwd, encoding, env, maxBuffer: MAX_OUTPUT_BYTES })).stdout;
  } catch {
    return undefined;
  }
}

export async function repositoryRoot(cwd = process.cwd()): Promise<string | undefined> {
  return (await git(['rev-parse', '--show-toplevel'], cwd))?.trim();
}
