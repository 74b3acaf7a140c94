import { git } from '../git/git.js';
import { escapePattern } from '../text/patterns.js';
import type { Incident } from './rules/detection/detect.js';
import type { Guide } from './rules/detection/instructions.js';
import { lastSeenOf, namedFiles } from './rules/detection/status.js';

/** The history of a checkout, for some files that a failure names. A file that git does not know is in neither list. */
export interface FileChanges {
  changed: string[];
  unchanged: string[];
}

/** Errors name files from any folder, so a path may lack its first parts. One that fits several files is left out. */
async function trackedAs(path: string, root: string): Promise<string | undefined> {
  const listing = await git(['ls-files', '-z', '--', `:(glob)**/${path}`], root);
  const files = listing?.split('\0').filter(Boolean) ?? [];
  return files.length === 1 ? files[0] : files.find((file) => file === path);
}

/** Which of `paths` a commit of the checkout has changed after `time`. */
async function changedPaths(time: string, paths: string[], root: string): Promise<FileChanges> {
  const changes: FileChanges = { changed: [], unchanged: [] };
  if (paths.length === 0) return changes;
  const isShallow = (await git(['rev-parse', '--is-shallow-repository'], root))?.trim() !== 'false';
  for (const path of paths) {
    const file = await trackedAs(path, root);
    // The first commit of a shallow clone seems to add every file.
    const query = ['log', '-1', '--format=%h', '--min-parents=1', `--since=${time}`, '--'];
    const commit = await git([...query, `:(literal)${file ?? path}`], root);
    if (commit) changes.changed.push(path);
    else if (file && commit === '' && !isShallow) changes.unchanged.push(path);
  }
  return changes;
}

/** Which of the instruction `files` a commit after `time` has changed on a line that holds `words`. */
async function changedMentions(time: string, words: string, files: string[], root: string): Promise<string[]> {
  if (files.length === 0) return [];
  const pattern = `(^|[^[:alnum:]_-])${escapePattern(words)}($|[^[:alnum:]_-])`;
  const query = [
    'log',
    '--format=',
    '--name-only',
    '--min-parents=1',
    `--since=${time}`,
    `-G${pattern}`,
    '--',
    ...files,
  ];
  // A partial clone would fetch the old versions of the files.
  const names = (await git(query, root, 'utf8', { GIT_NO_LAZY_FETCH: '1' }))?.split('\n') ?? [];
  return files.filter((file) => names.includes(file));
}

/** What the checkout's history says of the time since an incident was last seen. */
export async function changesSince(incident: Incident, guides: Guide[], root?: string): Promise<FileChanges> {
  const time = lastSeenOf(incident.seen);
  if (!root || !time) return { changed: [], unchanged: [] };
  const { changed, unchanged } = await changedPaths(time, namedFiles(incident), root);
  const instructions = guides.filter(({ kind }) => kind === 'instructions').map(({ file }) => file);
  const mentions = await changedMentions(time, incident.failure.program, instructions, root);
  return { changed: [...changed, ...mentions], unchanged };
}
