import { fullName } from '../github/repository.js';
import { InputError } from '../model/errors.js';
import type { Issue } from '../model/issue.js';
import type { IssueResult } from '../model/issue-result.js';
import type { GateContext } from './context.js';
import { labelOwnership } from './issue/labels.js';
import { loadThread } from './issue/thread.js';
import { judgeIssue } from './judge-issue.js';
import { researchIssue } from './research.js';

/** Judges an issue on GitHub as the gate would, open or closed, and writes nothing. `amend` tries out a change to it. */
export async function judgeLiveIssue(
  { repo, settings, research }: GateContext,
  number: number,
  amend: (issue: Issue) => Issue,
): Promise<IssueResult> {
  const thread = await loadThread(repo, number);
  if (!thread) {
    throw new InputError(
      `${fullName(repo)} has no issue #${number} that the token can see. For a pull request, use \`proofgate pr\`.`,
    );
  }
  const issue = amend(thread.issue);
  const [{ own }, found] = await Promise.all([
    labelOwnership(repo, thread, settings.config),
    researchIssue(research, issue, settings.config),
  ]);
  return judgeIssue(issue, settings, { ownLabels: own, research: found });
}
