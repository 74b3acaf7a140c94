import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { packageFile } from '../files/package-file.js';
import { DEFAULT_CONFIG_PATH } from '../model/config-paths.js';
import { InputError, messageOf } from '../model/errors.js';
import { installSteps } from './install-steps.js';
import { asCommentedLines, suggestRules } from './suggested-rules.js';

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

const CONFIG = /^\.github\/proofgate\.ya?ml$/;
/** Of any name. The folder's `config.yml` only sets up the chooser. */
const ISSUE_TEMPLATE = /(?:^|\/)issue_template(?:\.\w+|\/(?!config\.ya?ml$).+\.(?:md|ya?ml))$/;
const PULL_REQUEST_TEMPLATE = /(?:^|\/)pull_request_template(?:\.\w+)?$/;

/** Template, where it goes, and what else would do its job. */
const FILES: [template: string, path: string, rival: RegExp][] = [
  ['workflow.yml', WORKFLOW_PATH, /^\.github\/workflows\/proofgate\.ya?ml$/],
  ['review-workflow.yml', '.github/workflows/proofgate-review.yml', /^\.github\/workflows\/proofgate-review\.ya?ml$/],
  ['prove-workflow.yml', PROVE_WORKFLOW_PATH, /^\.github\/workflows\/proofgate-prove\.ya?ml$/],
  ['proofgate.yml', DEFAULT_CONFIG_PATH, CONFIG],
  ['pull_request_template.md', '.github/pull_request_template.md', PULL_REQUEST_TEMPLATE],
  ['ISSUE_TEMPLATE/bug.md', '.github/ISSUE_TEMPLATE/bug.md', ISSUE_TEMPLATE],
  ['ISSUE_TEMPLATE/feature.md', '.github/ISSUE_TEMPLATE/feature.md', ISSUE_TEMPLATE],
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

/** The house rules that the repository seems to keep, as lines to uncomment. Those that `config` names are left out. */
async function offeredRules(root: string, existing: string[], config = ''): Promise<string> {
  const template = existing.find((name) => PULL_REQUEST_TEMPLATE.test(name.toLowerCase()));
  const text = template && (await readFile(join(root, template), 'utf8').catch(() => ''));
  const isProofgates = text === (await readFile(packageFile('templates/pull_request_template.md'), 'utf8'));
  const rules = await suggestRules(root, isProofgates ? undefined : template);
  return asCommentedLines(rules.filter(({ id }) => !new RegExp(`(?:id:|-|\\[|,) *${id}\\b`).test(config)));
}

/** Points to the rules that a new config offers. A config that was kept is not edited, so its rules are printed. */
export async function rulesReminder(root: string, files: Scaffolded[]): Promise<string | undefined> {
  const config = files.find(({ path }) => CONFIG.test(path.toLowerCase()));
  if (!config) return undefined;
  const text = await readFile(join(root, config.path), 'utf8');
  const offer = await offeredRules(root, await existingFiles(root), config.outcome === 'kept' ? text : '');
  if (!offer) return undefined;
  return config.outcome === 'kept'
    ? `These could go into ${config.path}:\n\n${offer.trimEnd()}`
    : `${config.path} ends with house rules that fit this repository. Uncomment those that you want.`;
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
      const rivals = existing.filter((name) => rival.test(name.toLowerCase()));
      const kept = rivals.find((name) => !results.some((result) => result.path === name));
      // One issue template of the repository's own stands for both of Proofgate's.
      if (!kept && rivals.length > 0) continue;
      if (kept) {
        const isUpdated = path.includes('/workflows/') && (await fillPlaceholder(join(root, kept), action));
        results.push({ path: kept, outcome: isUpdated ? 'updated' : 'kept' });
        continue;
      }
      if (path === PROVE_WORKFLOW_PATH && !prove) continue;
      if (template === 'review-workflow.yml' && !(await postsStatus(root, results[0]?.path ?? WORKFLOW_PATH))) continue;
      await mkdir(dirname(join(root, path)), { recursive: true });
      const offer = path === DEFAULT_CONFIG_PATH ? await offeredRules(root, existing) : '';
      await writeFile(join(root, path), [await contentOf(template, root, action), offer].filter(Boolean).join('\n'), {
        flag: 'wx',
      });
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
