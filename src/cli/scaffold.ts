import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { packageFile } from '../files/package-file.js';
import { DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError, messageOf } from '../model/errors.js';
import { installSteps } from './install-steps.js';

export interface Scaffolded {
  path: string;
  /** `kept`: the repository has one already, perhaps under another name. `updated`: its placeholder was filled in. */
  outcome: 'created' | 'kept' | 'updated';
}

const WORKFLOW_PATH = '.github/workflows/proofgate.yml';
export const PROVE_WORKFLOW_PATH = '.github/workflows/proofgate-prove.yml';
export const PLACEHOLDER_ACTION = 'OWNER/proofgate@v1';
/** With any ref, since earlier releases wrote `@main`. */
const PLACEHOLDER = /\bOWNER\/proofgate@[\w./-]+/g;
/** The steps that install the tests follow this line. */
const INSTALL_LINE = /^( +)# Install what the tests need.*\n/m;

/** Template, where it goes, and what else would do its job. */
const FILES: [template: string, path: string, rival: RegExp][] = [
  ['workflow.yml', WORKFLOW_PATH, /^\.github\/workflows\/proofgate\.ya?ml$/],
  ['review-workflow.yml', '.github/workflows/proofgate-review.yml', /^\.github\/workflows\/proofgate-review\.ya?ml$/],
  ['prove-workflow.yml', PROVE_WORKFLOW_PATH, /^\.github\/workflows\/proofgate-prove\.ya?ml$/],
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

async function contentOf(template: string, root: string, action: string): Promise<string> {
  const text = await readFile(packageFile(`templates/${template}`), 'utf8');
  const withSteps = (line: string, indent: string): string =>
    line +
    installSteps(root)
      .map((step) => `${indent}${step}\n`)
      .join('');
  return text.replace(PLACEHOLDER, () => action).replace(INSTALL_LINE, withSteps);
}

/** A workflow from before the commit status makes its job the required check. */
export async function postsStatus(root: string, path: string): Promise<boolean> {
  return /\bstatus: *["']?true/i.test(await readFile(join(root, path), 'latin1'));
}

/** Writes the gate's workflow, which comes first in the result, the config and the templates. It never overwrites. */
export async function scaffold(root: string, action: string, { prove = false } = {}): Promise<Scaffolded[]> {
  const results: Scaffolded[] = [];
  try {
    const existing = await existingFiles(root);
    for (const [template, path, rival] of FILES) {
      const kept = existing.find((name) => rival.test(name.toLowerCase()));
      if (kept) {
        const isUpdated = path.includes('/workflows/') && (await fillPlaceholder(join(root, kept), action));
        results.push({ path: kept, outcome: isUpdated ? 'updated' : 'kept' });
        continue;
      }
      if (path === PROVE_WORKFLOW_PATH && !prove) continue;
      if (template === 'review-workflow.yml' && !(await postsStatus(root, results[0]?.path ?? WORKFLOW_PATH))) continue;
      await mkdir(dirname(join(root, path)), { recursive: true });
      await writeFile(join(root, path), await contentOf(template, root, action), { flag: 'wx' });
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
