import type { CommentReason, CriterionResult, IssueResult } from '../../model/issue-result.js';
import { plainLine } from '../../text/escape.js';
import { bullets, paragraphs } from '../../text/markdown.js';
import { type Palette, renderFindingsText } from '../../text/terminal.js';
import { clip } from '../../text/text.js';
import { BUGS_NEED_NO_SCORE, nextSteps, profileLines } from './summary.js';

const STATES = {
  ready: { colour: 'green', says: 'Ready' },
  'needs-refinement': { colour: 'yellow', says: 'Needs refinement' },
  'needs-info': { colour: 'red', says: 'Needs info' },
} as const;

const REASONS: Record<CommentReason, string> = {
  ask: 'yes, to ask',
  confirm: 'yes, to confirm that it is ready',
  advise: "yes, with the rubric's advice",
  duplicate: 'yes, to point at a likely duplicate',
  config: 'yes, as the config says',
};

const commentLine = ({ wouldComment, commentReason }: IssueResult): string =>
  wouldComment && commentReason ? REASONS[commentReason] : 'none';

function criterionLine({ id, points, max, evidence, hint }: CriterionResult, paint: Palette): string {
  const tint = points === max ? paint.green : points > 0 ? paint.yellow : paint.dim;
  const said = evidence ? `"${clip(plainLine(evidence), 70)}"` : paint.dim(hint ?? '');
  return `  ${id.padEnd(16)} ${tint(`${points}/${max}`.padStart(5))}  ${said}`.trimEnd();
}

function breakdown({ criteria }: IssueResult, paint: Palette): string {
  return criteria
    .flatMap((criterion, at) => [
      ...(criterion.category === criteria[at - 1]?.category ? [] : [paint.bold(criterion.category)]),
      criterionLine(criterion, paint),
    ])
    .join('\n');
}

export const relatedCodeLine = (paths: string[] = []): string | false =>
  paths.length > 0 && `Related code, the likeliest first: ${paths.map(plainLine).join(', ')}`;

export function renderIssueText(result: IssueResult, paint: Palette): string {
  const { state, score, points, band, question, asks, setBy, findings, similar = [], suggestedLabels = [] } = result;
  const { colour, says } = STATES[state];
  const steps = state === 'needs-refinement' ? nextSteps(result) : [];
  // "Ready" beside "poor" would contradict itself.
  const goesByScore = state !== 'ready' || result.threshold !== undefined;
  const likely = similar.filter((issue) => issue.likely).map(({ number }) => `#${number}`);
  const facts = [
    ['Kind', result.kind],
    ...profileLines(result),
    ['Comment', commentLine(result)],
    ['Config', result.config],
  ];
  return paragraphs(
    `${paint.bold(paint[colour](`${says}: ${score}/10`))} (${goesByScore ? `${band}, ` : ''}${points} of 100 points)`,
    question && 'This reads as a question, which the issue gate leaves alone by default.',
    setBy && `A maintainer has labelled it ${plainLine(setBy)}, which outranks the gate.`,
    state === 'ready' && result.threshold === undefined && !setBy && BUGS_NEED_NO_SCORE,
    asks.length > 0 &&
      `${question ? 'If it is a bug after all, these are missing' : 'Nobody could start until the author answers'}:\n${bullets(asks.map(plainLine))}`,
    steps.length > 0 && `It is clear enough to triage. These would add most:\n${bullets(steps)}`,
    likely.length > 0 && `Possible duplicate of ${likely.slice(0, 3).join(', ')}`,
    suggestedLabels.length > 0 && `Labels of its nearest earlier issues: ${suggestedLabels.map(plainLine).join(', ')}`,
    relatedCodeLine(result.relatedCode),
    breakdown(result, paint),
    renderFindingsText(findings, paint),
    facts.map(([label, text = '']) => `${paint.dim(`${label}:`)} ${plainLine(text)}`).join('\n'),
  );
}
