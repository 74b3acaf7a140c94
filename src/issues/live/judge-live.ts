import type { GateContext } from '../../github/context.js';
import { fullName } from '../../github/repository.js';
import { InputError } from '../../model/errors.js';
import { hasLabel, type Issue } from '../../model/issue.js';
import { researchIssue, suggestLabels } from '../../research/index.js';
import { judgeIssue } from '../rules/judge.js';
import type { JudgedIssue } from '../score-comment.js';
import { type LabelOwnership, labelOwnership } from './labels.js';
import { type IssueContext, loadThread, type Thread } from './thread.js';

export interface LiveJudgement extends JudgedIssue {
  ownership: LabelOwnership;
}

/** Loads what the rules need beside the issue, and judges it. `searches` is for duplicates and related code, `suggests` for labels. */
export async function judgeThread(
  context: GateContext,
  thread: Thread,
  { searches = true, isNew = false, suggests = false } = {},
): Promise<LiveJudgement> {
  const { repo, settings } = context;
  const { config } = settings;
  const { issue } = thread;
  const suggested = suggests ? await suggestLabels(context.research, issue, config) : undefined;
  const [ownership, research, templates] = await Promise.all([
    labelOwnership(repo, thread, config, { isNew, suggested }),
    searches ? researchIssue(context.research, issue, config) : undefined,
    context.templates?.(),
  ]);
  const options = {
    ownLabels: [...ownership.own, ...ownership.fromHistory],
    ruling: ownership.ruling,
    asksNothing: hasLabel(ownership.declined, config.issues['label-names']['needs-info']),
    research: research && {
      ...research,
      suggestedLabels: suggested?.filter((label) => hasLabel([...issue.labels, ...ownership.toSet], label)),
    },
    recurs: await context.research.recurringLines?.(),
    templates,
  };
  return { issue, settings, options, ownership, result: judgeIssue(issue, settings, options) };
}

/** Judges an issue on GitHub as the gate would, open or closed, and writes nothing. `amend` tries out a change to it. */
export async function judgeLiveIssue(
  context: IssueContext,
  number: number,
  amend: (issue: Issue) => Issue,
): Promise<JudgedIssue> {
  const thread = await loadThread(context, number);
  if (!thread) {
    throw new InputError(
      `${fullName(context.repo)} has no issue #${number} that the token can see. For a pull request, use \`proofgate pr\`.`,
    );
  }
  return judgeThread(context, { ...thread, issue: { ...amend(thread.issue), number } }, { suggests: true });
}
