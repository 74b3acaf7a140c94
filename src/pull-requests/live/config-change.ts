import type { LoadedConfig } from '../../config/schema.js';
import { loadConfig } from '../../github/config.js';
import type { LivePullRequest } from '../../github/pull-requests.js';
import type { Repository } from '../../github/repository.js';
import { configSpellings, DEFAULT_CONFIG_PATH } from '../../model/config-paths.js';
import { InputError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';

const CONFIG_FINDING = { rule: 'config', category: 'quality', source: 'config' } as const;

/** A broken config on the base branch stops the run, unless this pull request repairs it. One that it breaks is a finding. */
export async function checkConfigChange(
  repo: Repository,
  { files, headSha }: LivePullRequest,
  base: LoadedConfig,
  path = DEFAULT_CONFIG_PATH,
): Promise<Finding[]> {
  const spellings = configSpellings(path);
  const changed = files.find((file) => spellings.includes(file.path) || spellings.includes(file.previousPath ?? ''));
  const proposed = changed && (await loadConfig(repo, { path, ref: headSha }));
  if (base.problem && (!proposed || proposed.problem)) {
    throw new InputError(
      `The base branch's config is not valid, so nothing was judged.\n${proposed?.problem ?? base.problem}`,
    );
  }
  if (!changed) return [];
  if (base.problem) {
    const description = "This repairs the base branch's config. Until it is merged, the defaults are in force.";
    return [{ ...CONFIG_FINDING, location: changed.path, severity: 'INFO', description, fix: 'None needed.' }];
  }
  return (proposed?.problem?.split('\n') ?? []).map((mistake) => ({
    ...CONFIG_FINDING,
    location: mistake.startsWith(`${changed.path}:`) ? (mistake.split(': ')[0] ?? changed.path) : changed.path,
    severity: 'CRITICAL',
    description: `This would break the config: ${mistake}`,
    fix: 'Correct it; `proofgate config` checks it locally.',
  }));
}
