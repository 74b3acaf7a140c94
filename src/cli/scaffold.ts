import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { packageFile } from '../files/package-file.js';
import { DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError, messageOf } from '../model/errors.js';

export interface Scaffolded {
  path: string;
  /** `kept`: the repository has one already, perhaps under another name. `updated`: its placeholder was filled in. */
  outcome: 'created' | 'kept' | 'updated';
}

const WORKFLOW_PATH = '.github/workflows/proofgate.yml';
export const PLACEHOLDER_ACTION = 'OWNER/proofgate@v1';
/** With any ref, since earlier releases wrote `@main`. */
const PLACEHOLDER = /\bOWNER\/proofgate@[\w./-]+/g;

/** Template, where it goes, and what else would do its job. */
const FILES: [template: string, path: string, rival: RegExp][] = [
  ['workflow.yml', WORKFLOW_PATH, /^\.github\/workflows\/proofgate\.ya?ml$/],
  ['proofgate.yml', DEFAULT_CONFIG_PATH, /^\.github\/proofgate\.ya?ml$/],
  ['pull_request_template.md', '.github/pull_request_template.md', /(?:^|\/)pull_request_template(?:\.\w+)?$/],
  ['ISSUE_TEMPLATE/bug.md', '.github/ISSUE_TEMPLATE/bug.md', /issue_template\/.*bug/],
  ['ISSUE_TEMPLATE/feature.md', '.github/ISSUE_TEMPLATE/feature.md', /issue_template\/.*(?:feature|enhancement)/],
];

async function existingFiles(root: string): Promise<string[]> {
  const folders = ['', 'docs/', '.github/', '.github/workflows/', '.github/ISSUE_TEMPLATE/'].filter((folder) =>
    existsSync(join(root, folder)),
  );
  const listings = await Promise.all(
    folders.map(async (folder) => (await readdir(join(root, folder))).map((name) => folder + name)),
  );
  return listings.flat();
}

async function fillPlaceholder(file: string, action: string): Promise<boolean> {
  if (action === PLACEHOLDER_ACTION) return false;
  // Latin-1 gives back every other byte as it was, whatever the encoding.
  const text = await readFile(file, 'latin1');
  const filled = text.replace(PLACEHOLDER, () => action);
  if (filled !== text) await writeFile(file, filled, 'latin1');
  return filled !== text;
}

/** Writes the workflow, which comes first in the result, the config and the templates. It never overwrites. */
export async function scaffold(root: string, action: string): Promise<Scaffolded[]> {
  const results: Scaffolded[] = [];
  try {
    const existing = await existingFiles(root);
    for (const [template, path, rival] of FILES) {
      const kept = existing.find((name) => rival.test(name.toLowerCase()));
      if (kept) {
        const isUpdated = path === WORKFLOW_PATH && (await fillPlaceholder(join(root, kept), action));
        results.push({ path: kept, outcome: isUpdated ? 'updated' : 'kept' });
        continue;
      }
      const text = await readFile(packageFile(`templates/${template}`), 'utf8');
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(
        join(root, path),
        text.replace(PLACEHOLDER, () => action),
        { flag: 'wx' },
      );
      results.push({ path, outcome: 'created' });
    }
  } catch (error) {
    throw new InputError(`Cannot set up ${join(root, '.github')}: ${messageOf(error)}`);
  }
  return results;
}

/** What is left to do where the workflow does not name the Action that was asked for. */
export async function workflowReminder(root: string, path: string, action: string): Promise<string | undefined> {
  const text = await readFile(join(root, path), 'utf8');
  if (text.match(PLACEHOLDER)) {
    return `In ${path}, replace OWNER with the account that holds your copy of Proofgate, or run \`proofgate init --action <owner/repo@ref>\`.`;
  }
  if (action === PLACEHOLDER_ACTION || text.split(/[\s'"]+/).includes(action)) return undefined;
  return `${path} does not use ${action}, and was left as it is. To switch, edit its \`uses:\` line.`;
}
