import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { readText, unreadable } from '../../files/files.js';
import { repositoryRoot } from '../../git/git.js';
import type { IssueTemplate } from '../../model/issue-template.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { isTemplateFile, readTemplates } from './parse.js';

type Warn = (text: string) => void;

function readFiles(folder: string, names: string[], warn: Warn): Promise<IssueTemplate[]> {
  const paths = names.toSorted().map((name) => join(folder, name));
  return readTemplates(
    paths.map((path) => ({ path, read: () => readText(path, CONFIG_LIMIT) })),
    warn,
  );
}

export async function templatesInFolder(folder: string, warn: Warn): Promise<IssueTemplate[]> {
  const names = await readdir(folder).catch((error: unknown) => {
    throw unreadable(folder, error);
  });
  const files = names.filter(isTemplateFile);
  if (files.length === 0) warn(`${folder} holds no .md or .yml issue template.`);
  return readFiles(folder, files, warn);
}

/** Those of the checkout around the working directory; none where it has none. */
export async function templatesInCheckout(warn: Warn): Promise<IssueTemplate[]> {
  const github = join((await repositoryRoot()) ?? '.', '.github');
  const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);
  const names = await namesIn(github);
  const folder = names.find((name) => /^issue_template$/i.test(name));
  if (folder)
    return readFiles(join(github, folder), (await namesIn(join(github, folder))).filter(isTemplateFile), warn);
  return readFiles(
    github,
    names.filter((name) => /^issue_template\.md$/i.test(name)),
    warn,
  );
}
