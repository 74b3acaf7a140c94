import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { git } from './git.js';

export interface Origin {
  owner: string;
  repo: string;
  /** With its port, for an HTTP address that has one. Absent for a path on this machine. */
  host?: string;
}

const PATH = /^(?:\w+:\/\/[^/]+\/|[^/:]+:)([\w.-]+)\/([\w.-]+?)(?:\.git)?\/?$/;
/** `git@host:owner/repo` and `ssh://git@host:22/owner/repo`. */
const SSH_HOST = /^(?:\w+:\/\/)?(?:[^@/]+@)?(\w[\w.-]*)[:/]/;

/** People with two accounts give a host other names in their SSH config. `ssh -G` only reads that config. */
async function realSshHost(alias: string): Promise<string> {
  if (alias === 'github.com') return alias;
  const printed = await promisify(execFile)('ssh', ['-G', alias], { timeout: 5000 }).catch(() => undefined);
  return /^hostname (\S+)/m.exec(printed?.stdout ?? '')?.[1] ?? alias;
}

async function hostOf(url: string): Promise<string | undefined> {
  if (/^https?:/i.test(url) && URL.canParse(url)) return new URL(url).host;
  const alias = SSH_HOST.exec(url)?.[1];
  return alias && realSshHost(alias);
}

/** The repository that the `origin` remote names. */
export async function readOrigin(cwd = process.cwd()): Promise<Origin | undefined> {
  const url = (await git(['remote', 'get-url', 'origin'], cwd))?.trim() ?? '';
  const [, owner, repo] = PATH.exec(url) ?? [];
  return owner && repo ? { owner, repo, host: await hostOf(url) } : undefined;
}
