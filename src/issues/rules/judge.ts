import { DEFECT_ARCHETYPES } from '../../classify/archetypes.js';
import { classify, subjectOf } from '../../classify/profile.js';
import type { Config, LoadedConfig } from '../../config/schema.js';
import { type Document, parseDocument } from '../../markdown/document.js';
import { hasLabel, type Issue } from '../../model/issue.js';
import type { IssueResult, IssueState } from '../../model/issue-result.js';
import type { Archetype } from '../../model/profile.js';
import type { Research } from '../../model/research.js';
import { adviceFor, finding } from './advice.js';
import { questionsFor } from './missing-info.js';
import { factsOf, type RubricInput } from './rubric/facts.js';
import { scoreIssue } from './rubric/score.js';

export interface JudgeIssueOptions {
  /** The labels that Proofgate set itself. They declare nothing and earn nothing. */
  ownLabels?: string[];
  research?: Research;
}

const NO_DUPLICATE_SEARCH = finding({
  rule: 'duplicate-search',
  location: 'body',
  description: 'The search for duplicates could not run.',
  fix: 'Search the existing issues by hand.',
});

/** Each reply is parsed alone, so that a fence left open cannot swallow the next. What it quotes is not the author's. */
function documentOf({ body, replies = [] }: Issue): Document {
  const document = parseDocument(body);
  for (const { blocks, sections } of replies.map(parseDocument)) {
    document.blocks = document.blocks.concat(blocks.filter(({ quoted }) => !quoted));
    document.sections = document.sections.concat(sections);
  }
  return document;
}

/** Performance and security work may be a report or a proposal. */
function defectOf({ name, best }: Archetype): RubricInput['defect'] {
  if (name === 'reliability-fixer') return 'yes';
  return DEFECT_ARCHETYPES.has(best) ? 'maybe' : 'no';
}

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
  const { ownLabels = [], research } = options;
  const labels = othersLabels(issue, ownLabels, config);
  const document = documentOf(issue);
  const subject = subjectOf({ title: issue.title, body: issue.body, type: issue.type, labels }, document, config);
  const { archetype, lenses, risk, question, kindLabel } = classify(subject, config);
  const facts = factsOf(
    {
      document,
      prose: subject.prose,
      // Proofgate sets `archetype:` labels too, so they earn nothing, whoever set this one.
      labels: labels.filter((label) => !/^archetype:/i.test(label)),
      kindLabel,
      defect: defectOf(archetype),
    },
    config,
  );
  const { score, points, band, criteria } = scoreIssue(facts, config);
  const ready = score >= config.issues.threshold;
  const questions = ready ? [] : questionsFor(facts, archetype.name === 'security-hardener');
  const unready: IssueState = questions.length > 0 ? 'needs-info' : 'needs-refinement';
  const findings = adviceFor(facts);
  if (research && !research.similar && config.research.duplicates) findings.push(NO_DUPLICATE_SEARCH);
  return {
    number: issue.number,
    score,
    points,
    band,
    state: ready ? 'ready' : unready,
    question,
    archetype,
    lenses,
    risk,
    criteria,
    findings,
    questions,
    similar: research?.similar?.map(({ number, score, likely }) => ({ number, score, likely })),
    config: source,
  };
}
