import { readdir } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { readText } from '../../files/files.js';
import { repositoryRoot } from '../../git/git.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { isPlace, isTemplateFolder, templatesAmong } from './places.js';

async function pathsIn(root: string, folder: string): Promise<string[]> {
  const names = await readdir(join(root, folder)).catch(() => []);
  const paths = names.map((name) => posix.join(folder, name));
  const deeper = paths.filter((path) => isPlace(path) || isTemplateFolder(path));
  return [...paths, ...(await Promise.all(deeper.map((path) => pathsIn(root, path)))).flat()];
}

/** Those of the checkout around the working directory, or of that directory. `undefined` where it has none. */
export async function pullRequestTemplatesInCheckout(): Promise<string[] | undefined> {
  const root = (await repositoryRoot()) ?? '.';
  const paths = templatesAmong(await pathsIn(root, ''));
  const texts = await Promise.all(paths.map((path) => readText(join(root, path), CONFIG_LIMIT).catch(() => [])));
  return paths.length > 0 ? texts.flat() : undefined;
}
