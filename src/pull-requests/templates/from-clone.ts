import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { readText } from '../../files/files.js';
import { git, repositoryRoot } from '../../git/git.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { decodeText } from '../../text/text.js';
import { isDefaultTemplate, isPlace, isTemplateFolder, templatesAmong } from './places.js';

async function pathsIn(root: string, folder: string): Promise<string[]> {
  const names = await readdir(join(root, folder)).catch(() => []);
  const paths = names.map((name) => posix.join(folder, name));
  const deeper = paths.filter((path) => isPlace(path) || isTemplateFolder(path));
  return [...paths, ...(await Promise.all(deeper.map((path) => pathsIn(root, path)))).flat()];
}

/** The templates of the checkout around the working directory, or of that directory. `undefined` where it has none. */
export async function pullRequestTemplatesInCheckout(): Promise<string[] | undefined> {
  const root = (await repositoryRoot()) ?? '.';
  const paths = templatesAmong(await pathsIn(root, ''));
  const texts = await Promise.all(paths.map((path) => readText(join(root, path), CONFIG_LIMIT).catch(() => [])));
  return paths.length > 0 ? texts.flat() : undefined;
}

async function namesAt(commit: string, options: string[], paths: string[], cwd?: string): Promise<string[]> {
  const args = ['ls-tree', '-z', '--name-only', '--full-tree', ...options, '--end-of-options', commit, ...paths];
  return (await git(args, cwd))?.split('\0').filter(Boolean) ?? [];
}

/** The templates of a commit. `undefined` outside a repository. The owner's are not in a clone, so they are not read. */
export async function pullRequestTemplatesAt(commit: string, cwd?: string): Promise<string[] | undefined> {
  const top = await namesAt(commit, [], [], cwd);
  if (top.length === 0) return undefined;
  const places = top.filter((name) => isPlace(name) || isTemplateFolder(name) || isDefaultTemplate(name));
  const paths = places.length > 0 ? templatesAmong(await namesAt(commit, ['-r'], places, cwd)) : [];
  const files = await Promise.all(paths.map((path) => git(['cat-file', 'blob', `${commit}:${path}`], cwd, 'latin1')));
  return files.flatMap((bytes) =>
    bytes === undefined || bytes.length > CONFIG_LIMIT.bytes ? [] : decodeText(Buffer.from(bytes, 'latin1')),
  );
}
