import { type ConfigText, filesOf } from '../../config/resolve.js';
import type { LoadedConfig } from '../../config/schema.js';
import { loadConfig } from '../../github/config.js';
import type { LivePullRequest } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../../model/config-paths.js';
import { InputError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import { inlineCode } from '../../text/escape.js';

const CONFIG_FINDING = { rule: 'config', category: 'quality', source: 'config' } as const;

class OutOfBounds extends Error {}

/**
 * The config as the pull request would leave it, or the name of the file that keeps it from being checked. Its mistakes are
 * shown to the author, so it may not bring in a file of another repository that the base does not use already.
 */
async function loadProposed(
  repo: Repository,
  ref: string,
  path: string,
  base: LoadedConfig,
): Promise<LoadedConfig | string> {
  const guard = (name: string): void => {
    const isKnown = filesOf(base).some((used) => used.toLowerCase() === name.toLowerCase());
    if (name.includes(':') && !isKnown) throw new OutOfBounds(name);
  };
  // Deleting the file brings in the owner's, which no `_extends` names.
  const inspect = ({ name }: ConfigText): void => guard(name);
  return loadConfig(repo, { path, ref, inspect, beforeExtending: guard }).catch((error: unknown) => {
    if (error instanceof OutOfBounds) return error.message;
    throw error;
  });
}

function uncheckedFinding(location: string, outside: string): Finding {
  return {
    ...CONFIG_FINDING,
    location,
    severity: 'WARNING',
    description: `The changed config was not checked: it draws on ${inlineCode(outside)}, which the base branch does not use.`,
    fix: 'A maintainer can check it with `proofgate config` on this branch.',
  };
}

/** A broken config on the base branch stops the run, unless this pull request repairs it. One that it breaks is a finding. */
export async function checkConfigChange(
  repo: Repository,
  { files, headSha }: LivePullRequest,
  base: LoadedConfig,
  path = DEFAULT_CONFIG_PATH,
): Promise<Finding[]> {
  const spellings = configSpellings(path);
  const changed = files.find((file) => spellings.includes(file.path) || spellings.includes(file.previousPath ?? ''));
  const proposed = changed && (await loadProposed(repo, headSha, path, base));
  if (changed && typeof proposed === 'string') return [uncheckedFinding(changed.path, proposed)];
  const problem = typeof proposed === 'object' ? proposed.problem : undefined;
  if (base.problem && (!changed || problem)) {
    throw new InputError(`The base branch's config is not valid, so nothing was judged.\n${problem ?? base.problem}`);
  }
  if (!changed) return [];
  if (base.problem) {
    const description = "This repairs the base branch's config. Until it is merged, the defaults are in force.";
    return [{ ...CONFIG_FINDING, location: changed.path, severity: 'INFO', description, fix: 'None needed.' }];
  }
  return (problem?.split('\n') ?? []).map((mistake) => ({
    ...CONFIG_FINDING,
    location: mistake.startsWith(`${changed.path}:`) ? (mistake.split(': ')[0] ?? changed.path) : changed.path,
    severity: 'CRITICAL',
    description: `This would break the config: ${mistake}`,
    fix: 'Correct it; `proofgate config` checks it locally.',
  }));
}
