import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The user's GitHub token for this host, from the environment or the GitHub CLI. */
export async function findToken(hostname: string): Promise<string | undefined> {
  const fromEnvironment = process.env.GITHUB_TOKEN || process.env.GH_TOKEN;
  if (fromEnvironment) return fromEnvironment;
  try {
    const { stdout } = await promisify(execFile)('gh', ['auth', 'token', '--hostname', hostname], { timeout: 5000 });
    return stdout.trim() || undefined;
  } catch {
    return undefined;
  }
}
