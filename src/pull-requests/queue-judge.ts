import type { LoadedConfig } from '../config/schema.js';
import { loadConfig } from '../github/config.js';
import { listFiles } from '../github/open-pull-requests.js';
import type { ListedPullRequest } from '../github/pull-requests.js';
import type { Repository } from '../github/repository.js';
import { InputError } from '../model/errors.js';
import type { PullRequestResult } from '../model/pull-request-result.js';
import type { RivalSource } from '../research/index.js';
import { loadHouseFacts } from './house-facts.js';
import { judgeWithFacts } from './live/judge-with-facts.js';
import { loadPullRequest } from './live/load.js';
import { loadRivals } from './rivals.js';
import { judgePullRequest } from './rules/judge.js';
import { PullRequestTemplateCache } from './templates/cache.js';

export interface QueueJudgeOptions {
  /** In place of each base branch's config. */
  settings?: LoadedConfig;
  rivals: RivalSource;
  /** Read only the diff, and what the house rules need. */
  isBrief: boolean;
}

const UNREAD_NOTE = 'Its checks, reviews and waivers were not read, to keep within the rate limit.';

/** Judges one listed pull request after another, and reads the configs and templates that they share only once. */
export function queueJudge(
  repo: Repository,
  { settings: given, rivals, isBrief }: QueueJudgeOptions,
): (listed: ListedPullRequest) => Promise<PullRequestResult> {
  const templateCache = new PullRequestTemplateCache();
  const configs = new Map<string, LoadedConfig>();

  async function settingsOf(ref: string): Promise<LoadedConfig> {
    const settings = given ?? configs.get(ref) ?? (await loadConfig(repo, { ref }));
    configs.set(ref, settings);
    if (settings.problem) throw new InputError(settings.problem);
    return settings;
  }

  async function whole({ number, headSha, baseRef }: ListedPullRequest): Promise<PullRequestResult> {
    const target = { number, headSha, settings: await settingsOf(baseRef), templateCache, uncommented: true };
    const files = { reports: [], baseline: [], findings: [], cwd: process.cwd() };
    const options = { files, gate: { checkName: 'Proofgate' }, searchHistory: false, rivals };
    return (await judgeWithFacts(repo, await loadPullRequest(repo, target), options)).result;
  }

  async function brief(listed: ListedPullRequest): Promise<PullRequestResult> {
    const settings = await settingsOf(listed.baseRef);
    const pullRequest = { ...listed, files: await listFiles(repo, listed.number), filesUnknown: false };
    const templates = await templateCache.of(repo);
    const [house, found] = await Promise.all([
      loadHouseFacts(repo, pullRequest, settings.config),
      loadRivals(repo, { ...pullRequest, templates }, settings.config, rivals),
    ]);
    const result = judgePullRequest(pullRequest, settings, {
      ...house,
      rivals: found.rivals,
      templates,
      withoutCi: true,
    });
    return { ...result, notes: [...result.notes, ...found.notes, UNREAD_NOTE] };
  }

  return isBrief ? brief : whole;
}
