import { existsSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { unreadable } from '../files/files.js';
import { git, repositoryRoot } from '../git/git.js';
import { InputError } from '../model/errors.js';
import type { ChangedFile } from '../model/pull-request.js';
import { decodeText } from '../text/text.js';
import { isScript, isShellTarget, isWorkflowPath } from './rules/targets.js';

async function firstLineOf(path: string): Promise<string> {
  try {
    const file = await open(path);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(256)).finally(() => file.close());
    return decodeText(buffer.subarray(0, bytesRead));
  } catch (error) {
    throw unreadable(path, error);
  }
}

/** What git does not ignore or, outside a repository, every file. */
async function filesIn(folder: string): Promise<string[]> {
  const listed = await git(['ls-files', '-z', '--cached', '--others', '--exclude-standard'], folder);
  const ignore = ['**/node_modules/**', '**/.git/**'];
  const files = listed
    ? listed.split('\0')
    : await glob('**', { cwd: folder, dot: true, ignore, followSymbolicLinks: false });
  return [...new Set(files)].sort().map((file) => join(folder, file).replaceAll('\\', '/'));
}

/** The scripts and workflows below a folder. */
export async function findShellFiles(folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const path of await filesIn(folder)) {
    const byName = isWorkflowPath(path) || isScript(path);
    if (byName === false || !existsSync(path) || !statSync(path).isFile()) continue;
    if (byName ?? isScript(path, await firstLineOf(path))) found.push(path);
  }
  return found;
}

/** The staged scripts and workflows below `paths`, each with its staged text. */
export async function stagedShellFiles(paths: string[]): Promise<{ file: ChangedFile; text?: string }[]> {
  const root = await repositoryRoot();
  if (!root) throw new InputError('`--staged` works only inside a git repository.');
  const diff = [
    '--literal-pathspecs',
    'diff',
    '--cached',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
    '--no-relative',
    '-M',
  ];
  const listing = await git([...diff, '--name-status', '-z', '--diff-filter=AMR', '--', ...paths]);
  if (listing === undefined)
    throw new InputError('Git cannot list the staged files. Are all the paths inside the repository?');
  const staged: { file: ChangedFile; text?: string }[] = [];
  for (const [, previous, path = ''] of listing.matchAll(/(?:R\d*\0([^\0]+)|[AM])\0([^\0]+)\0/g)) {
    const file: ChangedFile = { path, status: 'modified', additions: 1, deletions: 0 };
    if (!isShellTarget(file)) continue;
    const shown = (await git([...diff, '--', path, previous ?? path], root)) ?? '';
    const hunks = shown.indexOf('\n@@ ');
    if (hunks !== -1)
      staged.push({ file: { ...file, patch: shown.slice(hunks + 1) }, text: await git(['show', `:0:${path}`], root) });
  }
  return staged;
}
