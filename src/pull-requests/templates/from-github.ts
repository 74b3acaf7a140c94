import { readFile } from '../../github/contents.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { listTree } from '../../github/tree.js';
import { InputError } from '../../model/errors.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { isDefaultTemplate, isTemplateFolder, templatesAmong } from './places.js';

interface Entry {
  path: string;
  isFolder: boolean;
}

async function listFolder({ api, slug }: Repository, path: string): Promise<Entry[]> {
  const response = await unlessGone(api.rest.repos.getContent({ ...slug, path }));
  const entries = Array.isArray(response?.data) ? response.data : [];
  return entries.map((entry) => ({ path: entry.path, isFolder: entry.type === 'dir' }));
}

/** The files among these entries, and those in a folder of templates. */
async function filesAmong(repo: Repository, entries: Entry[]): Promise<string[]> {
  const folders = entries.filter(({ path, isFolder }) => isFolder && isTemplateFolder(path));
  const inside = await Promise.all(folders.map(({ path }) => listFolder(repo, path)));
  return [...entries, ...inside.flat()].filter(({ isFolder }) => !isFolder).map(({ path }) => path);
}

async function filesInRootAndDocs(repo: Repository): Promise<string[]> {
  // The listing of a folder stops at 1,000 entries, which a root can have.
  const response = await unlessGone(repo.api.rest.git.getTree({ ...repo.slug, tree_sha: 'HEAD' }));
  const root = (response?.data.tree ?? []).map(({ path = '', type }) => ({ path, isFolder: type === 'tree' }));
  const docs = root.find(({ path, isFolder }) => isFolder && path.toLowerCase() === 'docs');
  return filesAmong(repo, [...root, ...(docs ? await listFolder(repo, docs.path) : [])]);
}

async function readAll({ api, slug }: Repository, paths: string[]): Promise<string[]> {
  const read = (path: string): Promise<string | undefined> =>
    readFile(api, { ...slug, path }, CONFIG_LIMIT).catch((error: unknown) => {
      // It is far longer than a description may be, so nobody has used it.
      if (error instanceof InputError) return undefined;
      throw error;
    });
  return (await Promise.all(paths.map(read))).filter((text) => text !== undefined);
}

async function findAndRead(repo: Repository): Promise<string[]> {
  const usual = await filesAmong(repo, await listFolder(repo, '.github'));
  if (usual.some(isDefaultTemplate)) return readAll(repo, templatesAmong(usual));
  const owners = { ...repo, slug: { ...repo.slug, repo: '.github' } };
  const [others, ownersFiles = []] = await Promise.all([filesInRootAndDocs(repo), ifPermitted(listTree(owners))]);
  const own = templatesAmong([...usual, ...others]);
  return own.length > 0 ? readAll(repo, own) : readAll(owners, templatesAmong(ownersFiles));
}

/**
 * The templates that GitHub offers: those of the default branch, else the owner's. One in `.github/` costs two requests,
 * and finding none costs three, or four where there is a `docs/`. `undefined` where the token may not read files.
 */
export function fetchPullRequestTemplates(repo: Repository): Promise<string[] | undefined> {
  return ifPermitted(findAndRead(repo));
}
