import type { Config } from '../../../config/schema.js';
import { CRITERION_POINTS, type CriterionResult } from '../../../model/issue-result.js';
import { clip } from '../../../text/text.js';
import { ACCEPTANCE_CRITERIA } from './criteria/acceptance.js';
import type { Criterion, Earned } from './criteria/criterion.js';
import { DOCUMENTATION_QUALITY } from './criteria/documentation.js';
import { PROBLEM_DEFINITION } from './criteria/problem.js';
import { PROCESS_COMPLIANCE } from './criteria/process.js';
import { TECHNICAL_COMPLETENESS } from './criteria/technical.js';
import type { Facts } from './facts.js';

export interface Score {
  score: number;
  points: number;
  band: string;
  criteria: CriterionResult[];
}

const RUBRIC: [category: string, criteria: Criterion[]][] = [
  ['Problem definition', PROBLEM_DEFINITION],
  ['Acceptance criteria', ACCEPTANCE_CRITERIA],
  ['Technical completeness', TECHNICAL_COMPLETENESS],
  ['Documentation quality', DOCUMENTATION_QUALITY],
  ['Process compliance', PROCESS_COMPLIANCE],
];
const BANDS: [from: number, name: string][] = [
  [10, 'exceptional'],
  [8, 'excellent'],
  [7, 'good'],
  [6, 'acceptable'],
  [5, 'needs improvement'],
];
const EVIDENCE_LENGTH = 120;

function hintFor(
  { hint, bugHint, more }: Criterion,
  facts: Facts,
  hasPoints: boolean,
  isPlanned: boolean,
): string | undefined {
  const own = facts.isBug ? bugHint : undefined;
  if (!own && !isPlanned) return undefined;
  const next = hasPoints ? more : (own ?? hint);
  return typeof next === 'function' ? next(facts) : next;
}

function judge(
  criterion: Criterion,
  category: string,
  facts: Facts,
  config: Config,
  isPlanned: boolean,
): CriterionResult {
  const { id } = criterion;
  const scale = CRITERION_POINTS[id];
  const max = config.rubric.weights[id] ?? scale;
  let best: Earned | undefined;
  for (const way of criterion.judge(facts)) if (way && Math.min(way.points, scale) > (best?.points ?? 0)) best = way;
  const points = Math.round((Math.min(best?.points ?? 0, scale) * max) / scale);
  const evidence = best && points > 0 ? clip(best.evidence, EVIDENCE_LENGTH) : undefined;
  const hint = points < max ? hintFor(criterion, facts, points > 0, isPlanned) : undefined;
  return { id, category, points, max, evidence, hint };
}

/** `isPlanned` changes only the hints: whether they include what a planner would add. */
export function scoreIssue(facts: Facts, config: Config, isPlanned: boolean): Score {
  const criteria: CriterionResult[] = [];
  for (const [category, rows] of RUBRIC)
    for (const row of rows) criteria.push(judge(row, category, facts, config, isPlanned));
  const total = (part: 'points' | 'max'): number => criteria.reduce((sum, criterion) => sum + criterion[part], 0);
  const points = Math.round((100 * total('points')) / total('max'));
  const score = Math.max(1, Math.round(points / 10));
  return { score, points, band: BANDS.find(([from]) => score >= from)?.[1] ?? 'poor', criteria };
}
