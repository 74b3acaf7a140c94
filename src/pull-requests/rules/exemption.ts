import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import { isListed } from '../../model/issue.js';
import type { PullRequest } from '../../model/pull-request.js';
import { plural, whole } from '../../text/text.js';
import { type Diff, linesChanged } from './diff/diff.js';
import { newLogic } from './diff/logic.js';

/** A version can be pinned in a source file. Much more than that, and someone has pushed code to the bot's branch. */
const MAX_UPDATE_CODE_LINES = 20;

export interface Exemption {
  note: string;
  /** Failed tests and other facts still count. */
  keepsFacts: boolean;
}

/** Why nothing is required of a pull request, if that is so. */
export function exemptionFor({ author }: PullRequest, diff: Diff, config: Config): Exemption | undefined {
  const { 'skip-authors': skipped, 'dependency-bots': bots } = config['pull-requests'];
  if (isListed(author, skipped))
    return { note: `The config skips pull requests by \`${author?.login}\`.`, keepsFacts: false };
  if (!isListed(author, bots)) return undefined;
  const pipelines = diff.files.filter(({ kind }) => kind === 'behaviour');
  if (linesChanged(diff.code) + newLogic(pipelines) > MAX_UPDATE_CODE_LINES) return undefined;
  return { note: `Dependency updates by \`${author?.login}\` need no evidence.`, keepsFacts: true };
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
