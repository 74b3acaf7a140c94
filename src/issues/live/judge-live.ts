import { fullName } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import type { Issue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import { researchIssue } from '../../research/index.js';
import { judgeIssue } from '../rules/judge.js';
import { labelOwnership } from './labels.js';
import { type IssueContext, loadThread } from './thread.js';

/** Judges an issue on GitHub as the gate would, open or closed, and writes nothing. `amend` tries out a change to it. */
export async function judgeLiveIssue(
  context: IssueContext,
  number: number,
  amend: (issue: Issue) => Issue,
): Promise<IssueResult> {
  const { repo, settings, research } = context;
  const thread = await loadThread(context, number);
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
