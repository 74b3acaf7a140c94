import { classifyPullRequest } from '../../classify/profile.js';
import type { Config } from '../../config/schema.js';
import type { PullRequest } from '../../model/pull-request.js';
import { buildCase } from './case.js';
import { circumstancesOf } from './circumstances.js';
import type { Requirement } from './requirements/definition.js';
import { mergeRequirements } from './requirements/merge.js';
import { sourcesFor } from './requirements/sources.js';

/** What is asked of a pull request. Its text and diff decide that, so it can say which facts are worth loading. */
export function requirementsOf(pullRequest: PullRequest, config: Config, templates?: string[]): Requirement[] {
  const subject = buildCase(pullRequest, config, { templates });
  const profile = classifyPullRequest(pullRequest, subject.document, config);
  const sources = sourcesFor(profile, config, circumstancesOf(subject, pullRequest.body));
  return mergeRequirements(sources, config).requirements;
}
