import { readFile } from '../../github/contents.js';
import { describeGitHubError, isForbidden, unlessGone } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { messageOf } from '../../model/errors.js';
import type { IssueTemplate } from '../../model/issue-template.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { isTemplateFile, readTemplates, type TemplateFile } from './parse.js';

const FOLDER = '.github/ISSUE_TEMPLATE';

type Place = Pick<Repository, 'api' | 'slug'>;

async function listFolder({ api, slug }: Place, path: string): Promise<{ name: string; path: string }[]> {
  const response = await unlessGone(api.rest.repos.getContent({ ...slug, path }));
  return Array.isArray(response?.data) ? response.data : [];
}

function fileAt({ api, slug }: Place, path: string): TemplateFile {
  return { path, read: () => readFile(api, { ...slug, path }, CONFIG_LIMIT) };
}

async function filesIn(place: Place, folder: string): Promise<TemplateFile[]> {
  const entries = await listFolder(place, folder);
  return entries.filter(({ name }) => isTemplateFile(name)).map(({ path }) => fileAt(place, path));
}

/** GitHub also accepts the folder in any letter case, and the older single file `issue_template.md`. */
async function otherSpellings(repo: Place): Promise<TemplateFile[]> {
  const entries = await listFolder(repo, '.github');
  const folder = entries.find(({ name, path }) => /^issue_template$/i.test(name) && path !== FOLDER);
  if (folder) return filesIn(repo, folder.path);
  return entries.filter(({ name }) => /^issue_template\.md$/i.test(name)).map(({ path }) => fileAt(repo, path));
}

async function ownersFiles({ api, slug }: Place): Promise<TemplateFile[]> {
  try {
    return await filesIn({ api, slug: { ...slug, repo: '.github' } }, FOLDER);
  } catch (error) {
    if (isForbidden(error)) return [];
    throw error;
  }
}

/** The templates of the default branch. As on GitHub, the owner's serve a repository that has none. */
export async function fetchTemplates(repo: Repository, warn: (text: string) => void): Promise<IssueTemplate[]> {
  for (const find of [() => filesIn(repo, FOLDER), () => otherSpellings(repo), () => ownersFiles(repo)]) {
    const files = await find();
    if (files.length > 0) return readTemplates(files, warn);
  }
  return [];
}

/** An issue can be judged without the templates, so failing to load them is only a warning. */
export function orNone(templates: Promise<IssueTemplate[]>, warn: (text: string) => void): Promise<IssueTemplate[]> {
  return templates.catch((error: unknown) => {
    warn(`The issue templates could not be read. ${describeGitHubError(error) ?? messageOf(error)}`);
    return [];
  });
}
