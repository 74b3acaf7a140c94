import { classify, subjectOf } from '../../classify/profile.js';
import { isLabelledQuestion } from '../../classify/question.js';
import type { Config, LoadedConfig } from '../../config/schema.js';
import { hasLabel, type Issue } from '../../model/issue.js';
import type { IssueResult } from '../../model/issue-result.js';
import type { IssueTemplate, Recurs } from '../../model/issue-template.js';
import type { Research } from '../../model/research.js';
import { adviceFor, NO_DUPLICATE_SEARCH } from './advice.js';
import { reportOf } from './asks/report.js';
import { isEmptyPlea } from './asks/thin.js';
import { commentReason, isSkipped } from './comment-reason.js';
import { kindOf } from './kind.js';
import { type Ruling, rulingIn } from './maintainer-labels.js';
import { ownWordsOf } from './own-words/own-words.js';
import { declaredByForm } from './own-words/template.js';
import { isWorkItem } from './planned-work.js';
import { factsOf } from './rubric/facts.js';
import { Reading } from './rubric/reading.js';
import { scoreIssue } from './rubric/score.js';
import { verdictOn } from './verdict.js';

export interface JudgeIssueOptions {
  /** The labels that Proofgate set itself. They declare nothing and earn nothing. */
  ownLabels?: string[];
  research?: Research;
  /** The repository's issue forms and templates. */
  templates?: readonly IssueTemplate[];
  /** The lines that many of the repository's issues have. */
  recurs?: Recurs;
  /** A state that a person chose, with one of Proofgate's labels. */
  ruling?: Ruling;
  /** A person has taken the `needs-info` label off. */
  asksNothing?: boolean;
}

const NO_TEMPLATES: IssueTemplate[] = [];
const MAX_QUESTIONS = 3;

function othersLabels(issue: Issue, ownLabels: string[], config: Config): string[] {
  const own = [...ownLabels, ...Object.values(config.issues['label-names'])];
  return issue.labels.filter((label) => !hasLabel(own, label) && !/^quality:/i.test(label));
}

/**
 * @example
 * judgeIssue({ title: 'App crashes', body: '', labels: [] }, DEFAULTS).state // 'needs-info'
 */
export function judgeIssue(issue: Issue, settings: LoadedConfig, options: JudgeIssueOptions = {}): IssueResult {
  const { config, source } = settings;
  const { ownLabels = [], research, templates = NO_TEMPLATES } = options;
  const own = ownWordsOf(issue, config, templates, options.recurs);
  const given = othersLabels(issue, ownLabels, config);
  const { labels, type } = declaredByForm({ labels: given, type: issue.type }, own.template, config);
  const subject = subjectOf({ title: issue.title, body: issue.body, type, labels }, own.document, config);
  const { archetype, lenses, risk, question: readsAsQuestion, kindLabel } = classify(subject, config);
  const reading = new Reading(subject.prose);
  const kind = kindOf(issue, subject, reading, archetype);

  // Proofgate sets `archetype:` labels too, so they earn nothing, whoever set this one.
  const earning = labels.filter((label) => !/^archetype:/i.test(label));
  const facts = factsOf({ document: own.document, reading, labels: earning, kindLabel, isBug: kind === 'bug' }, config);
  const workItem = isWorkItem(facts);
  const threshold = config.issues[kind === 'bug' ? 'bug-threshold' : 'threshold'];
  const isPlanned = kind === 'bug' ? workItem || threshold !== undefined : kind === 'work';
  const { score, points, band, criteria } = scoreIssue(facts, config, isPlanned);

  const report = reportOf(facts, own);
  // A label that the form adds automatically is not a maintainer's decision about this issue.
  const ruling = options.ruling ?? rulingIn(given.filter((label) => !hasLabel(own.template?.labels ?? [], label)));
  const isSecurity = archetype.name === 'security-hardener';
  const standing = {
    kind,
    score,
    threshold,
    isSecurity,
    asksNothing: Boolean(options.asksNothing || issue.byMaintainer),
    ruling,
  };
  const isDeclared = archetype.declared || own.fields.some(({ role }) => role === 'steps');
  const told = { facts, own, report, isDeclared };
  const { state, asks } = verdictOn(told, standing, config);
  const question = readsAsQuestion && (isLabelledQuestion(subject) || state !== 'needs-info' || !isEmptyPlea(told));
  const aimsAtReady = workItem || score >= config.issues.threshold;
  const findings = adviceFor(facts, { kind, isPlanned, aimsAtReady, report, criteria });
  if (research && !research.similar && !research.unsearched && config.research.duplicates)
    findings.push(NO_DUPLICATE_SEARCH);
  const similar = research?.similar?.map(({ number, score, likely }) => ({ number, score, likely }));
  const judged = { score, threshold, points, band, state, setBy: ruling?.label, kind, workItem, question, similar };
  const reason = commentReason(judged, config);
  return {
    number: issue.number,
    ...judged,
    archetype,
    lenses,
    risk,
    criteria,
    findings,
    asks,
    questions: asks.slice(0, MAX_QUESTIONS),
    wouldComment: reason !== undefined && config.issues.comment && !isSkipped(issue, config),
    commentReason: reason,
    suggestedLabels: kind === 'spam' ? research?.suggestedLabels && [] : research?.suggestedLabels,
    relatedCode: research?.relatedCode,
    config: source,
  };
}
