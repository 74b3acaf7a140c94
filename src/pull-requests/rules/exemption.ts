import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import { isListed } from '../../model/issue.js';
import type { PullRequest } from '../../model/pull-request.js';
import { plural, whole } from '../../text/text.js';
import { type Diff, linesChanged } from './diff/diff.js';

/** A version can be pinned in a source file. Much more than that, and someone has pushed code to the bot's branch. */
const MAX_UPDATE_CODE_LINES = 20;

/** Why a pull request passes unjudged, if it does. */
export function exemptionFor({ author }: PullRequest, diff: Diff, config: Config): string | undefined {
  const { 'skip-authors': skipped, 'dependency-bots': bots } = config['pull-requests'];
  if (isListed(author, skipped)) return `The config skips pull requests by \`${author?.login}\`.`;
  const isUpdate = isListed(author, bots) && linesChanged(diff.code) <= MAX_UPDATE_CODE_LINES;
  return isUpdate ? `Dependency updates by \`${author?.login}\` need no evidence.` : undefined;
}

export function partialDiff({ files, totalFiles = 0 }: PullRequest): Finding[] {
  if (totalFiles <= files.length) return [];
  return [
    {
      rule: 'partial-diff',
      location: 'diff',
      severity: 'WARNING',
      category: 'quality',
      description: `Only a part of this change was seen: ${whole(files.length)} of ${plural(totalFiles, 'file')}. GitHub lists 3,000 at most.`,
      fix: 'Split it, or run `proofgate pr` on the local branch, which sees every file.',
      source: 'diff',
    },
  ];
}
