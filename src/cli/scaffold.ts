import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { packageFile } from '../files/package-file.js';
import { DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError, messageOf } from '../model/errors.js';

export interface Scaffolded {
  path: string;
  /** `kept`: the repository has one already, perhaps under another name. */
  outcome: 'created' | 'kept';
}

export const WORKFLOW_PATH = '.github/workflows/proofgate.yml';
export const PLACEHOLDER_ACTION = 'OWNER/proofgate@main';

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

/** Writes the workflow, the config and the templates. It never overwrites. */
export async function scaffold(root: string, action: string): Promise<Scaffolded[]> {
  const results: Scaffolded[] = [];
  try {
    const existing = await existingFiles(root);
    for (const [template, path, rival] of FILES) {
      const kept = existing.find((name) => rival.test(name.toLowerCase()));
      results.push(kept ? { path: kept, outcome: 'kept' } : { path, outcome: 'created' });
      if (kept) continue;
      const text = await readFile(packageFile(`templates/${template}`), 'utf8');
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(
        join(root, path),
        text.replace(PLACEHOLDER_ACTION, () => action),
        { flag: 'wx' },
      );
    }
  } catch (error) {
    throw new InputError(`Cannot set up ${join(root, '.github')}: ${messageOf(error)}`);
  }
  return results;
}
