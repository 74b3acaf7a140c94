import type { Config } from '../config/schema.js';
import { memoised } from '../markdown/lexicon.js';
import type { Archetype } from '../model/profile.js';
import { clip } from '../model/text.js';
import { FALLBACK_ARCHETYPE } from './archetypes.js';
import type { Passages } from './passages.js';
import type { Subject } from './subject.js';
import { type Hit, TermTable, tally, type Weights } from './term-table.js';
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
const LEAST_REASON = 0.05;

const tableOf = memoised((weights: Weights) => new TermTable().addVocabulary().addWeights(weights));
const ownTableOf = memoised((config: Config) => new TermTable().addOwnTerms(config));

function quote({ seen }: Hit): string {
  if (typeof seen === 'string') return seen;
  const words = seen.words.slice(seen.start, seen.end).map(({ text }) => text);
  return `"${clip(words.join(' '), 40)}"`;
}

function decidingTerms(hits: readonly Hit[], winner: string): string[] {
  const strong: { hit: Hit; points: number }[] = [];
  for (const hit of hits) {
    const points = (hit.term.points.get(winner) ?? 0) * hit.share;
    if (points >= LEAST_REASON) strong.push({ hit, points });
  }
  const byTerm = new Map<string, number>();
  for (const { hit, points } of strong.sort((a, b) => b.points - a.points).slice(0, 2 * MAX_REASONS)) {
    byTerm.set(quote(hit), (byTerm.get(quote(hit)) ?? 0) + points);
  }
  return [...byTerm]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_REASONS)
    .map(([term, points]) => `${term} +${points.toFixed(1)}`);
}

/** The archetype that the text and the changed paths point to. `fitted` stands in for the shipped weights. */
export function infer(subject: Subject, passages: Passages, config: Config, fitted?: Weights): Inference {
  const weights = fitted ?? (subject.files ? pullRequestWeights : issueWeights);
  const hits = tableOf(weights).hits(passages, traitsOf(subject));
  if (Object.keys(config.archetypes).length > 0) hits.push(...ownTableOf(config).hits(passages, []));
  const totals = tally(hits, weights.columns);
  const questionPoints = totals.get(QUESTION) ?? 0;
  totals.delete(QUESTION);
  let best = FALLBACK_ARCHETYPE;
  for (const [name, points] of totals) if (points > (totals.get(best) ?? 0)) best = name;
  let odds = 0;
  for (const points of totals.values()) odds += Math.exp(weights.sharpness * (points - (totals.get(best) ?? 0)));
  const confidence = Math.min(0.99, Math.round(100 / odds) / 100);
  const reasons = decidingTerms(hits, best);
  const sure = confidence >= SURE;
  if (!sure) reasons.push(`unsure: a label such as \`archetype:${best}\` would settle it`);
  const name = sure ? best : FALLBACK_ARCHETYPE;
  return { archetype: { name, best, declared: false, confidence, reasons, via: 'inferred' }, questionPoints };
}
