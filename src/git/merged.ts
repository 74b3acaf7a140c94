import type { PullRequest } from '../model/pull-request.js';
import { changedFiles } from './diff.js';
import { descriptionOf, type LoggedCommit, readLog } from './log.js';

/** A change on a branch's main line, as the pull request that it most likely was. */
export interface MergedChange {
  sha: string;
  pullRequest: PullRequest;
  /** Whether the body is the pull request's description, and not just its commits' messages. */
  hasDescription: boolean;
}

const SQUASHED = /^(.*\S)\s*\(#(\d+)\)$/;
const MERGED = /^Merge pull request #(\d+)\b/;
const GIT_SUBJECT = /^Merge (?:remote-tracking )?(?:branch|tag|commit)\b/;
/** What `git pull` writes. It brings in no change of its author's. */
const CATCHING_UP = /^Merge (?:remote-tracking branch|branch '[^']+' of )/;

const actorOf = ({ author }: LoggedCommit): PullRequest['author'] => ({
  login: author,
  isBot: author.endsWith('[bot]'),
});

type Text = Omit<PullRequest, 'files' | 'labels'> & Pick<MergedChange, 'hasDescription'>;

function textOfCommit(commit: LoggedCommit): Text {
  const [, title = commit.subject, number] = SQUASHED.exec(commit.subject) ?? [];
  // By default GitHub squashes to a list of the commits' messages.
  const hasDescription = commit.body !== '' && !commit.body.startsWith('* ');
  return { number: Number(number) || undefined, title, body: commit.body, author: actorOf(commit), hasDescription };
}

async function textOfMerge(merge: LoggedCommit, root: string): Promise<Text> {
  const commits = await readLog(['--reverse', '--no-merges'], merge.parents.slice(0, 2).join('..'), root);
  const [first = merge] = commits;
  const number = MERGED.exec(merge.subject)?.[1];
  if (!number && !GIT_SUBJECT.test(merge.subject)) return { ...textOfCommit(merge), author: actorOf(first) };
  // GitHub's merge commit holds the title. A description follows only where the repository is set up for that.
  const [title, ...rest] = number ? merge.body.split('\n') : [];
  const description = rest.join('\n').trim();
  return {
    number: Number(number) || undefined,
    title: title || first.subject,
    body: description || descriptionOf(commits),
    author: actorOf(first),
    hasDescription: description !== '',
  };
}

/** The last `count` changes of a branch, newest first. A first commit has nothing to be compared with. */
export async function* mergedChanges(root: string, branch: string, count: number): AsyncGenerator<MergedChange> {
  for (const commit of await readLog(['--first-parent', `--max-count=${count}`], branch, root)) {
    const { sha, parents, subject } = commit;
    if (parents.length === 0 || CATCHING_UP.test(subject)) continue;
    const [files, { hasDescription, ...text }] = await Promise.all([
      changedFiles(`${parents[0]}..${sha}`, root),
      parents.length > 1 ? textOfMerge(commit, root) : textOfCommit(commit),
    ]);
    if (files.length > 0) yield { sha, hasDescription, pullRequest: { ...text, labels: [], files } };
  }
}
