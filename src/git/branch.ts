import { InputError } from '../model/errors.js';
import type { ChangedFile, PullRequest } from '../model/pull-request.js';
import { normaliseText } from '../text/text.js';
import { git, repositoryRoot } from './git.js';

export interface Branch {
  /** The commits that the base lacks, with a title and a description taken from their messages. */
  pullRequest: PullRequest;
  base: string;
  root: string;
  hasUncommitted: boolean;
}

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
/** Whatever the user's own git settings say. */
const PLAIN_DIFF = [
  'diff',
  '--find-renames',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--no-relative',
  '--submodule=short',
];
const STATUSES: Record<string, ChangedFile['status']> = { A: 'added', C: 'added', D: 'removed', R: 'renamed' };

async function findBase(wanted: string | undefined, root: string): Promise<string> {
  for (const ref of wanted ? [wanted, `origin/${wanted}`] : USUAL_BASES) {
    if (await git(['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`], root)) return ref;
  }
  throw new InputError(
    wanted
      ? `There is no branch or commit called ${wanted}.`
      : 'Cannot tell which branch this is based on. Name it with --base.',
  );
}

/** Each file's hunks, in order. A file that changed type has two sections under one header. */
function splitPatches(diff: string): string[] {
  const patches = new Map<string, string>();
  for (const section of diff.split(/^(?=diff --git )/m).filter(Boolean)) {
    const header = section.slice(0, section.indexOf('\n'));
    const start = section.indexOf('\n@@ ');
    patches.set(header, (patches.get(header) ?? '') + (start === -1 ? '' : section.slice(start + 1)));
  }
  return [...patches.values()].map((patch) => patch.replace(/\n$/, ''));
}

async function changedFiles(range: string, root: string): Promise<ChangedFile[]> {
  const [names, diff] = await Promise.all([
    git([...PLAIN_DIFF, '--name-status', '-z', range], root),
    git([...PLAIN_DIFF, '--unified=3', range], root),
  ]);
  if (names === undefined || diff === undefined) {
    throw new InputError(`git cannot compare ${range}. In a shallow clone, fetch the base branch's history first.`);
  }
  const fields = names.split('\0')[Symbol.iterator]();
  const next = (): string => fields.next().value ?? '';
  return splitPatches(diff).map((patch) => {
    const code = next().charAt(0);
    const previousPath = code === 'R' || code === 'C' ? next() : undefined;
    const count = (sign: string): number => patch.split(`\n${sign}`).length - 1;
    return {
      path: next(),
      previousPath,
      status: STATUSES[code] ?? 'modified',
      additions: count('+'),
      deletions: count('-'),
      patch: patch || undefined,
    };
  });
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
  const [files, log = '', status] = await Promise.all([
    changedFiles(`${base}...HEAD`, root),
    git(['log', '--reverse', '--no-merges', '--no-show-signature', '--format=%s%x1f%b%x00', `${base}..HEAD`], root),
    git(['status', '--porcelain'], root),
  ]);
  if (files.length === 0)
    throw new InputError(
      `This branch has no committed change against ${base}. Commit your work, or name another --base.`,
    );
  const messages = normaliseText(log)
    .split('\0')
    .map((message) => message.trim().split('\x1f'));
  const body = messages
    .map(([, text = '']) => text.replace(/^(?:signed-off|co-authored)-by:.*$/gim, '').trim())
    .filter(Boolean)
    .join('\n\n');
  return {
    pullRequest: { title: messages[0]?.[0] ?? '', body, labels: [], files },
    base,
    root,
    hasUncommitted: Boolean(status),
  };
}

export function readCommittedFile({ root }: Branch, path: string): Promise<string | undefined> {
  return git(['show', `HEAD:${path}`], root);
}
