import { describeGitHubError } from '../../github/errors.js';
import type { Repository } from '../../github/repository.js';
import { createStatus, type StatusContent, type StoredStatus, showsAlready } from '../../github/statuses.js';
import { messageOf } from '../../model/errors.js';
import { plainLine } from '../../text/escape.js';
import { statusLine } from '../render/verdict.js';
import { waitingTitle } from '../render/waiting.js';
import type { CommitChecks } from './checks.js';
import { STATUS_CONTEXT } from './gate.js';
import type { JudgedCommit } from './judge-commit.js';
import type { Standing } from './standing.js';

export function ownStatus(statuses: StoredStatus[] | undefined): StoredStatus | undefined {
  return statuses?.find(({ name }) => name.toLowerCase() === STATUS_CONTEXT);
}

export function verdictStatus({ worst }: JudgedCommit, standing: Standing, url: string | undefined): StatusContent {
  const { state } = standing;
  return { state, url, description: state === 'pending' ? waitingTitle(standing) : statusLine(worst.result) };
}

/** Takes the place of a verdict that may no longer hold. */
export function errorStatus(error: unknown, url?: string): StatusContent {
  const cause = describeGitHubError(error) ?? messageOf(error);
  return { state: 'error', url, description: plainLine(`Not judged. ${cause}`) };
}

/** A commit takes at most 1,000 statuses of one name, so none is written twice. */
export async function publishStatus(
  repo: Repository,
  { sha, statuses }: Pick<CommitChecks, 'sha' | 'statuses'>,
  content: StatusContent,
): Promise<void> {
  if (!showsAlready(ownStatus(statuses), content)) await createStatus(repo, sha, STATUS_CONTEXT, content);
}
