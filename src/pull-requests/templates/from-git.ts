import { git } from '../../git/git.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { decodeText } from '../../text/text.js';
import { isDefaultTemplate, isPlace, isTemplateFolder, templatesAmong } from './places.js';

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
