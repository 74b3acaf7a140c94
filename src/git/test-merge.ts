import { InputError } from '../model/errors.js';
import { git } from './git.js';

/** What a workflow's event says of the commits. */
export interface EventCommits {
  head?: string;
  base?: string;
  /** The commit that the workflow runs on: the test merge, or a merge queue's commit. */
  merge?: string;
}

export interface Credential {
  serverUrl: string;
  token: string;
}

const COMMIT = /^[\da-f]{40,64}$/;
const DEPTHS = [50, 1000, 2 ** 31 - 1];

/** The token goes only to GitHub's own address, and into no file or command line. */
function signIn({ serverUrl, token }: Credential): Record<string, string> {
  const key = `http.${serverUrl.replace(/\/$/, '')}/.extraheader`;
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  const first = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  // The empty value drops a header that the checkout has stored, since GitHub refuses two.
  const settings = ['', header].flatMap((value, at) => [
    [`GIT_CONFIG_KEY_${first + at}`, key],
    [`GIT_CONFIG_VALUE_${first + at}`, value],
  ]);
  return { ...Object.fromEntries(settings), GIT_CONFIG_COUNT: String(first + 2), GIT_TERMINAL_PROMPT: '0' };
}

/** The commit that a CI checkout's change starts from. It is fetched if the checkout is too shallow to hold it. */
export async function fetchChangeBase(root: string, event: EventCommits, credential: Credential): Promise<string> {
  async function fetch(depth: number, ...commits: string[]): Promise<void> {
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', `--depth=${depth}`, 'origin', ...commits];
    if ((await git(args, root, 'utf8', signIn(credential))) === undefined)
      throw new InputError(
        `Cannot fetch the base commit ${commits[0]} for \`prove\`. Check out with \`fetch-depth: 0\`.`,
      );
  }
  const head = (await git(['rev-parse', 'HEAD'], root))?.trim() ?? '';
  // In a shallow checkout only the commit's own text still names its parents.
  const header = (await git(['cat-file', 'commit', 'HEAD'], root))?.split('\n\n')[0] ?? '';
  const [first, second] = [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent]) => parent);
  const isMerge = head !== event.head && (head === event.merge || (second !== undefined && second === event.head));
  if (isMerge && first) {
    if ((await git(['cat-file', '-e', `${first}^{commit}`], root)) === undefined) await fetch(1, first);
    return first;
  }
  const { base = '' } = event;
  if (head !== event.head || !COMMIT.test(base))
    throw new InputError('`prove` needs the pull request in the workspace. Use `actions/checkout` with no `ref`.');
  for (const depth of [0, ...DEPTHS]) {
    if (depth > 0) await fetch(depth, base, head);
    const shared = await git(['merge-base', base, head], root);
    if (shared) return shared.trim();
  }
  throw new InputError('The pull request shares no commit with its base, so `prove` has nothing to compare it with.');
}
