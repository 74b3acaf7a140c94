import type { Repository } from '../github/repository.js';
import { templatesInCheckout, templatesInFolder } from '../issues/templates/from-folder.js';
import { fetchTemplates, orNone } from '../issues/templates/from-github.js';
import type { IssueTemplate } from '../model/issue-template.js';
import { plainLine } from '../text/escape.js';
import { note } from './output.js';

export const TEMPLATES_OPTION = [
  '--templates <folder>',
  "the repository's issue templates; the checkout's by default",
] as const;

const warn = (text: string): void => note(plainLine(text));

/** The templates in force: `--templates`, else those of the repository on GitHub, else those of the checkout. */
export function loadTemplates(folder: string | undefined, repo?: Repository): Promise<IssueTemplate[]> {
  if (folder) return templatesInFolder(folder, warn);
  return repo ? orNone(fetchTemplates(repo, warn), warn) : templatesInCheckout(warn);
}
