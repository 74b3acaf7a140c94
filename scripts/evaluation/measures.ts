import { type Classification, classify, subjectOf } from '../../src/classify/profile.js';
import type { Weights } from '../../src/classify/term-table.js';
import { DEFAULTS } from '../../src/config/schema.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';
import { parseDocument } from '../../src/markdown/document.js';
import type { Issue } from '../../src/model/issue.js';
import type { PullRequest } from '../../src/model/pull-request.js';
import { judgePullRequest } from '../../src/pull-requests/rules/judge.js';
import { CHANGES, changeClass, classOf, KINDS, TOPICS } from './classes.js';
import { type Data, type Row, withoutPrefix } from './data.js';
import { auc, macroF1, shareOf } from './metrics.js';

export interface Measure {
  name: string;
  goal: string;
  /** The figure, and the number of rows that it rests on. */
  shown: string;
}

const { config } = DEFAULTS;
const SURE = 0.7;
const MEASUREMENT = /\d ?(?:%|[x×]|[nµμum]?s|sec|seconds?|min|minutes?|[kmg]i?b|bytes|ops|fps|times)(?![a-z])/i;

const ratio = (value: number, rows: number): string =>
  Number.isNaN(value) ? 'no rows' : `${value.toFixed(3)} (${rows})`;

function percent<T>(items: readonly T[], counts: (item: T) => boolean): string {
  return items.length === 0 ? 'no rows' : `${(100 * shareOf(items, counts)).toFixed(1)}% (${items.length})`;
}

function classified(item: Issue | PullRequest, weights?: Weights): Classification {
  return classify(subjectOf(item, parseDocument(item.body), config), config, weights);
}

function qualityMeasures(rows: Row<Issue>[]): Measure[] {
  const judged = rows.map(({ item, label }) => ({ rating: Number(label), result: judgeIssue(item, DEFAULTS) }));
  const points = (good: boolean): number[] =>
    judged.filter(({ rating }) => rating <= 1 === good).map(({ result }) => result.points);
  const clear = judged.filter(({ rating }) => rating === 0);
  return [
    {
      name: 'Rubric points tell well-specified issues from vague ones (AUC)',
      goal: '0.62',
      shown: ratio(auc(points(true), points(false)), rows.length),
    },
    {
      name: 'Issues rated fully clear, called `needs-info`',
      goal: '10% at most',
      shown: percent(clear, ({ result }) => result.state === 'needs-info'),
    },
  ];
}

function kindMeasures(rows: Row<Issue>[], weights?: Weights): Measure[] {
  const outcomes = rows.map(({ item, label }) => {
    const { question, archetype } = classified(item, weights);
    return { truth: label, predicted: question ? 'question' : classOf(archetype.best, KINDS, 'feature') };
  });
  const bugs = outcomes.filter(({ truth }) => truth === 'bug');
  return [
    { name: 'Bug, feature or question (macro F1)', goal: '0.73', shown: ratio(macroF1(outcomes), rows.length) },
    {
      name: 'Bugs taken for questions',
      goal: '10% at most',
      shown: percent(bugs, ({ predicted }) => predicted === 'question'),
    },
  ];
}

function topicMeasures(rows: Row<Issue>[], weights?: Weights): Measure[] {
  const outcomes = rows.map(({ item, label }) => {
    const { best, confidence } = classified(item, weights).archetype;
    return { truth: label, predicted: classOf(best, TOPICS, 'feature'), confidence };
  });
  const sure = outcomes.filter(({ confidence }) => confidence >= SURE);
  return [
    { name: 'Six topics (macro F1)', goal: '0.60', shown: ratio(macroF1(outcomes), rows.length) },
    {
      name: 'Right topic when confidence is 70% or more',
      goal: '80%',
      shown: percent(sure, ({ truth, predicted }) => truth === predicted),
    },
  ];
}

function pullRequestMeasures(rows: Row<PullRequest>[], weights?: Weights): Measure[] {
  const outcomes = rows
    .filter(({ label }) => changeClass(label) in CHANGES)
    .map(({ item, label }) => ({
      truth: changeClass(label),
      predicted: classOf(classified(withoutPrefix(item), weights).archetype.best, CHANGES, 'other'),
    }));
  const unmeasured = rows
    .filter(({ label, item }) => label === 'perf' && !MEASUREMENT.test(`${item.title} ${item.body}`))
    .map(({ item }) => judgePullRequest(item, DEFAULTS))
    .filter(({ risk }) => risk.rigor !== 'fast');
  const isRejected = ({ verdict }: { verdict: string }): boolean => verdict === 'REJECTED';
  return [
    {
      name: 'Kind of pull request, prefix removed (macro F1)',
      goal: '0.55',
      shown: ratio(macroF1(outcomes), outcomes.length),
    },
    {
      name: '`perf:` changes above fast rigor with no numbers, REJECTED',
      goal: '90%',
      shown: percent(unmeasured, isRejected),
    },
  ];
}

/** With the shipped weights, unless others are given. */
export function measure(data: Data, weights: { issues?: Weights; pullRequests?: Weights } = {}): Measure[] {
  return [
    ...qualityMeasures(data.quality),
    ...kindMeasures(data.kind, weights.issues),
    ...topicMeasures(data.topic, weights.issues),
    ...pullRequestMeasures(data.pullRequests, weights.pullRequests),
  ];
}
