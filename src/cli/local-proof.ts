import { type Config, DEFAULTS, type LoadedConfig } from '../config/schema.js';
import { findBranchPoint } from '../git/branch.js';
import { InputError } from '../model/errors.js';
import type { Proof } from '../model/proof.js';
import type { PullRequest } from '../model/pull-request.js';
import { gatherProof, type ProofRequest, type RunFacts } from '../proof/index.js';
import type { EvidenceFiles } from '../pull-requests/local-evidence.js';
import { provePullRequest } from '../pull-requests/prove-pull-request.js';
import { plainText } from '../text/escape.js';
import { note } from './output.js';
import { startProgress } from './progress.js';
import { loadBaseSettings, loadSettings } from './settings.js';

export interface ProveOptions extends Partial<Config['prove']> {
  base?: string;
  config?: string;
}

type Watcher = Pick<ProofRequest, 'say' | 'warn' | 'signal' | 'startProgress'>;

export const noteProgress = (text: string): void => note(plainText(text));

export const IN_TERMINAL: Watcher = { say: noteProgress, startProgress: (total) => startProgress('Breaks', total) };

/** The config whose commands may run: the one that the person names, or the base's. Never the branch's own. */
async function trustedSettings(file: string | undefined, base: string): Promise<LoadedConfig> {
  return file ? loadSettings(file) : ((await loadBaseSettings(base)) ?? DEFAULTS);
}

/** Proves all the work in the checkout, committed or not. */
export async function proveCheckout(options: ProveOptions, watcher: Watcher): Promise<Proof> {
  const { root, base, commit } = await findBranchPoint(options.base);
  const { config } = await trustedSettings(options.config, base);
  const { command = config.prove.command, reports = config.prove.reports, timeout = config.prove.timeout } = options;
  if (!command && options.reports)
    throw new InputError('--reports names what a command writes, so it needs --command or `prove.command`.');
  watcher.say(`Comparing the checkout with \`${base}\`.`);
  const prove = { command, reports, timeout, budget: options.budget ?? config.prove.budget };
  return (await gatherProof({ ...watcher, root, base: commit, uncommitted: 'include', config: { ...config, prove } }))
    .proof;
}

/** Proves the branch's commits, which are all that `pr` judges. */
export async function proveCommits(
  pullRequest: PullRequest,
  wantedBase: string,
  { config, files }: { config?: string; files: EvidenceFiles },
): Promise<RunFacts> {
  const { root, base, commit } = await findBranchPoint(wantedBase);
  const settings = await trustedSettings(config, base);
  return provePullRequest(pullRequest, settings, files, {
    root,
    base: commit,
    uncommitted: 'set-aside',
    ...IN_TERMINAL,
  });
}
