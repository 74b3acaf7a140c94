/** The folders in which GitHub looks, in its order. */
const PLACES = ['.github', '', 'docs'] as const;

const MAX_TEMPLATES = 10;
const SINGLE = /^(?:\.github\/|docs\/)?pull_request_template(?:\.(?:md|markdown|txt))?$/i;
const IN_FOLDER = /^(?:\.github\/|docs\/)?pull_request_template\/[^/]+\.(?:md|markdown|txt)$/i;

/** The file that GitHub fills a new pull request with. Those of a folder have to be asked for by name. */
export const isDefaultTemplate = (path: string): boolean => SINGLE.test(path);

export const isPlace = (folder: string): boolean => PLACES.some((place) => place === folder.toLowerCase());

export const isTemplateFolder = (path: string): boolean => /^(?:\.github\/|docs\/)?pull_request_template$/i.test(path);

function rank(path: string): number {
  const place = PLACES.findIndex((folder) => path.toLowerCase().startsWith(`${folder && `${folder}/`}pull_`));
  return isDefaultTemplate(path) ? place : PLACES.length;
}

/** The pull request templates among these files, with the default one first. */
export function templatesAmong(paths: readonly string[]): string[] {
  const found = [...new Set(paths)].filter((path) => isDefaultTemplate(path) || IN_FOLDER.test(path)).sort();
  return found.sort((a, b) => rank(a) - rank(b)).slice(0, MAX_TEMPLATES);
}
