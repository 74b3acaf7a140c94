import type { Config } from '../config/schema.js';
import type { Archetype } from '../model/profile.js';
import { memoised } from '../text/memo.js';
import { clip } from '../text/text.js';
import { DEFECT_ARCHETYPES, FALLBACK_ARCHETYPE } from './archetypes.js';
import type { Passages, Subject } from './subject.js';
import { type TermHit, TermTable, type Weights } from './term-table.js';
import { traitsOf } from './traits.js';
import { QUESTION } from './vocabulary.js';
import issueWeights from './weights/issues.json' with { type: 'json' };
import pullRequestWeights from './weights/pull-requests.json' with { type: 'json' };

export interface Inference {
  archetype: Archetype;
  /** Over 0 where the text reads more like a question than not. */
  questionPoints?: number;
}

const SURE = 0.7;
const MAX_REASONS = 5;
const LEAST_REASON = 0.08;
/** A text that is plainly a defect, or plainly none, is less often a question than one that could be either. */
const PLAINNESS = { usual: 1, weight: 0.3 };

const tableOf = memoised((weights: Weights) => new TermTable(weights).addVocabulary());
const ownTableOf = memoised((config: Config) => new TermTable().addOwnTerms(config));

/** A term that stands for any number, link or piece of code would mean nothing to a reader. */
function quote({ seen, start, end }: TermHit): string | undefined {
  if (typeof seen === 'string') return seen;
  const words = seen.slice(start, end);
  if (words.some(({ stem }) => stem.startsWith('_'))) return undefined;
  return `"${clip(words.map(({ text }) => text).join(' '), 40)}"`;
}

function decidingTerms(scans: readonly { table: TermTable; hits: TermHit[] }[], winner: string): string[] {
  const byTerm = new Map<string, number>();
  for (const { table, hits } of scans) {
    const column = table.columns.indexOf(winner);
    for (const hit of column === -1 ? [] : hits) {
      const points = column < hit.points.length ? (hit.points[column] ?? 0) * hit.share : 0;
      if (points < LEAST_REASON) continue;
      const term = quote(hit);
      if (term) byTerm.set(term, (byTerm.get(term) ?? 0) + points);
    }
  }
  return [...byTerm]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_REASONS)
    .map(([term, points]) => `${term} +${Math.round(points * 10) / 10}`);
}

/** The reasons without each term's points. Those matter only when tuning the config, and the JSON has them. */
export function reasonsInWords({ reasons }: Archetype): string[] {
  return reasons.map((reason) => reason.replace(/ \+[\d.]+$/, ''));
}

/** How clear it is whether this is a defect: the gap between the best defect archetype and the best other one. */
function plainnessOf(totals: Map<string, number>): number {
  const top = (isDefect: boolean): number =>
    Math.max(...[...totals].flatMap(([name, points]) => (DEFECT_ARCHETYPES.has(name) === isDefect ? points : [])));
  return Math.abs(top(true) - top(false));
}

/** The archetype that the text and the changed paths point to. `fitted` stands in for the shipped weights. */
export function infer(subject: Subject, passages: Passages, config: Config, fitted?: Weights): Inference {
  const weights = fitted ?? (subject.files ? pullRequestWeights : issueWeights);
  const tables = [tableOf(weights)];
  if (Object.keys(config.archetypes).length > 0) tables.push(ownTableOf(config));
  const traits = traitsOf(subject);
  const scans = tables.map((table) => ({ table, hits: table.hits(passages, traits) }));
  const totals = new Map<string, number>();
  for (const column of weights.columns) totals.set(column, 0);
  for (const { table, hits } of scans) table.tally(hits, totals);
  const asked = totals.get(QUESTION) ?? 0;
  totals.delete(QUESTION);
  const questionPoints = asked + PLAINNESS.weight * (PLAINNESS.usual - plainnessOf(totals));
  let best = FALLBACK_ARCHETYPE;
  for (const [name, points] of totals) if (points > (totals.get(best) ?? 0)) best = name;
  let odds = 0;
  for (const points of totals.values()) odds += Math.exp(weights.sharpness * (points - (totals.get(best) ?? 0)));
  const confidence = Math.min(0.99, Math.round(100 / odds) / 100);
  const reasons = decidingTerms(scans, best);
  const sure = confidence >= SURE;
  if (!sure) reasons.push(`unsure: a label such as \`archetype:${best}\` would settle it`);
  const name = sure ? best : FALLBACK_ARCHETYPE;
  return { archetype: { name, best, declared: false, confidence, reasons, via: 'inferred' }, questionPoints };
}
