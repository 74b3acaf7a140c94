import { InputError } from '../model/errors.js';
import type { PullRequest } from '../model/pull-request.js';
import { changedFiles } from './diff.js';
import { git, repositoryRoot } from './git.js';
import { descriptionOf, readLog } from './log.js';

export interface Branch {
  /** The commits that the base lacks, with a title and a description taken from their messages. */
  pullRequest: PullRequest;
  base: string;
  root: string;
  hasUncommitted: boolean;
}

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];

export async function isCommit(ref: string, cwd?: string): Promise<boolean> {
  return Boolean(await git(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`], cwd));
}

/** The branch that was named, else the default branch, else `lastResort`. */
export async function findBase(wanted: string | undefined, root: string, lastResort: string[] = []): Promise<string> {
  for (const ref of wanted ? [wanted, `origin/${wanted}`] : [...USUAL_BASES, ...lastResort]) {
    if (await isCommit(ref, root)) return ref;
  }
  if (!(await isCommit('HEAD', root))) throw new InputError('This repository has no commits yet.');
  throw new InputError(
    wanted
      ? `There is no branch or commit called ${wanted}.`
      : 'Cannot tell which branch this is based on. Name it with --base.',
  );
}

export async function requireRoot(): Promise<string> {
  const root = await repositoryRoot();
  if (!root) throw new InputError('This is not a git checkout. Run it in one.');
  return root;
}

/** The base of the checkout's branch, and the last commit that the two share. */
export async function findBranchPoint(wantedBase?: string): Promise<{ root: string; base: string; commit: string }> {
  const root = await requireRoot();
  const base = await findBase(wantedBase, root);
  const commit = (await git(['merge-base', '--end-of-options', base, 'HEAD'], root))?.trim();
  if (!commit)
    throw new InputError(`This branch shares no commit with ${base}. In a shallow clone, fetch more history first.`);
  return { root, base, commit };
}

export async function readBranch(wantedBase?: string, cwd = process.cwd()): Promise<Branch> {
  const root = await repositoryRoot(cwd);
  if (!root) throw new InputError('This is not a git checkout. Run it in one, or name a pull request or a .json file.');
  const base = await findBase(wantedBase, root);
  const [files, commits, status] = await Promise.all([
    changedFiles(`${base}...HEAD`, root),
    readLog(['--reverse', '--no-merges'], `${base}..HEAD`, root),
    git(['status', '--porcelain'], root),
  ]);
  if (files.length === 0)
    throw new InputError(
      `This branch has no committed change against ${base}. Commit your work, or name another --base.`,
    );
  return {
    pullRequest: {
      title: commits[0]?.subject ?? '',
      body: descriptionOf(commits),
      labels: [],
      files,
      commits: commits.map(({ sha, message, author, email }) => ({
        sha,
        message,
        author: `${author} <${email}>`,
        isMerge: false,
      })),
    },
    base,
    root,
    hasUncommitted: Boolean(status),
  };
}

export function readCommittedFile({ root }: Branch, path: string): Promise<string | undefined> {
  return git(['show', `HEAD:${path}`], root);
}
