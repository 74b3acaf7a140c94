import type { LoadedConfig } from '../../config/schema.js';
import type { CriterionResult, IssueResult } from '../../model/issue-result.js';
import type { Research } from '../../model/research.js';
import { renderResearch } from '../../research/index.js';
import { codeBlock, inlineCode, markdownText } from '../../text/escape.js';
import { bullets, folded, paragraphs, table } from '../../text/markdown.js';
import { clip } from '../../text/text.js';
import { BUGS_NEED_NO_SCORE, nextSteps, profileLines } from './summary.js';

export interface IssueCommentInput {
  result: IssueResult;
  settings: LoadedConfig;
  research?: Research;
  /** Oldest first, without the present one. */
  earlierScores: number[];
  /** What the issue's pull request will have to show. */
  evidenceNeeded: string[];
  /** Plain-text lines from the planning gates. */
  notes: string[];
}

const MAX_OPEN_LINES = 12;
const MAX_FOLDED_NOTES = 10;
const MAX_EARLIER_SCORES = 20;
/** With the bounds above, this keeps the comment inside GitHub's 65,536 characters, however much is escaped. */
const LINE_LENGTH = 300;

const REPORT_IN_PRIVATE =
  "If this is a vulnerability, do not post its details here. Report it in private, as the repository's Security tab explains.";

const line = (text: string): string => markdownText(clip(text, LINE_LENGTH));

function askingLead({ asks }: IssueResult, caution: string | false): string {
  return paragraphs(
    '**Thanks for opening this. A little more detail would let someone start on it:**',
    bullets(asks.map(line)),
    caution || 'Edit the issue or reply below, and this comment will update.',
  );
}

function readyLead({ result, settings, evidenceNeeded }: IssueCommentInput): string {
  const { score, band, threshold, setBy } = result;
  if (score < (threshold ?? settings.config.issues.threshold)) {
    return setBy
      ? `**Ready, as a maintainer has labelled it** ${inlineCode(setBy)}.`
      : '**Thanks, someone can try this.**';
  }
  return paragraphs(
    `**Ready to work on: ${score}/10** (${band}).`,
    evidenceNeeded.length > 0 && `Its pull request will need: ${line(evidenceNeeded.join(', '))}.`,
  );
}

function advisingLead(result: IssueResult, caution: string | false): string {
  const { kind, workItem } = result;
  const steps = nextSteps(result);
  const triage = '**Thanks, this is clear enough to triage.**';
  if (kind === 'spam') return '**This does not read as an issue about the project.**';
  if (steps.length === 0) return triage;
  const goal =
    kind === 'bug' ? 'These would help whoever looks into it:' : 'For whoever plans it, these would add most:';
  return paragraphs(
    workItem ? '**This is not ready to work on yet.** These would add most:' : `${triage} ${goal}`,
    bullets(steps.map(line)),
    caution,
  );
}

function lead(input: IssueCommentInput): string | undefined {
  const { result, settings } = input;
  const caution = result.archetype.name === 'security-hardener' && REPORT_IN_PRIVATE;
  if (result.state === 'needs-info') return askingLead(result, caution);
  // The suggestion is all that this reader needs.
  if (result.commentReason === 'duplicate' && settings.config.issues.quiet) return undefined;
  return result.state === 'ready' ? readyLead(input) : advisingLead(result, caution);
}

function criterionRow({ id, points, max, evidence, hint }: CriterionResult): string[] {
  // As code, a quoted `#12` or link does not tell the other issue that it was mentioned again.
  return [id, `${points}/${max}`, evidence ? inlineCode(evidence.replaceAll('`', '')) : line(hint ?? '')];
}

function breakdown({ criteria }: IssueResult): string {
  const rows = [...new Set(criteria.map(({ category }) => category))].flatMap((category) => {
    const own = criteria.filter((criterion) => criterion.category === category && criterion.max > 0);
    const total = (part: 'points' | 'max'): number => own.reduce((sum, criterion) => sum + criterion[part], 0);
    return own.length > 0
      ? [[`**${category}**`, `**${total('points')}/${total('max')}**`, ''], ...own.map(criterionRow)]
      : [];
  });
  return table(['Criterion', 'Points', 'What earned them, or what would'], rows);
}

function scoreLine({ points, score, threshold }: IssueResult): string {
  return `${points} of 100 points, ${score}/10${threshold === undefined ? '' : ` (ready at ${threshold})`}`;
}

function details({ result, settings, earlierScores }: IssueCommentInput, moreNotes: string[]): string {
  const advice = result.findings
    .filter(({ source }) => source !== 'planning')
    .map(({ description, fix }) => `${line(description)} ${line(fix)}`);
  const scores = earlierScores.slice(-MAX_EARLIER_SCORES).join(' → ');
  return paragraphs(
    result.state === 'needs-info' && `${scoreLine(result)}.`,
    result.threshold === undefined && BUGS_NEED_NO_SCORE,
    moreNotes.length > 0 && bullets(moreNotes.slice(0, MAX_FOLDED_NOTES).map(line)),
    breakdown(result),
    advice.length > 0 && `**Advice, all optional**\n\n${bullets(advice)}`,
    '**How it was read**',
    bullets([
      ...profileLines(result).map(([label, text]) => `${label}: ${line(text)}`),
      ...(scores ? [`Earlier scores: ${scores}`] : []),
      `Config: ${inlineCode(clip(settings.source, LINE_LENGTH))}`,
    ]),
    settings.problem !== undefined && codeBlock(clip(settings.problem, 2000)),
  );
}

/** The same input gives the same text, so that an event which changes nothing writes nothing. */
export function renderIssueComment(input: IssueCommentInput): string {
  const { result, settings, research, notes } = input;
  const head = paragraphs(
    lead(input),
    result.state !== 'needs-info' &&
      result.findings.some(({ rule }) => rule === 'language') &&
      'The rubric reads English best, so this was judged on its structure.',
    research && renderResearch(research),
  );
  const problem = settings.problem?.split('\n', 1)[0];
  const warning =
    problem !== undefined &&
    `For maintainers: the defaults were used, because the config has a mistake. ${line(problem)}`;
  const taken = paragraphs(head, warning).split('\n').filter(Boolean).length + 1;
  const open = notes.slice(0, Math.max(1, MAX_OPEN_LINES - taken));
  // An author who is asked for information is not also shown a score.
  const isMarked = result.state !== 'needs-info';
  const summary = isMarked ? `Score breakdown: ${scoreLine(result)}` : 'Score breakdown';
  return paragraphs(head, ...open.map(line), warning, folded(summary, details(input, notes.slice(open.length))));
}
