import type { QueryTerm } from './query.js';
import type { TermCounts } from './term-counter.js';

/**
 * BM25's two settings: how soon repetitions of a term stop adding to the score, and how much a long text is penalised.
 */
export interface Bm25 {
  saturation: number;
  lengthPenalty: number;
}

function usesOf(query: readonly QueryTerm[], lists: Iterable<number>[]): number[] {
  const uses = query.map(() => 0);
  for (const terms of lists) for (const term of terms) uses[term] = (uses[term] ?? 0) + 1;
  return uses;
}

function relativeToBest(scores: number[]): number[] {
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return best > 0 ? scores.map((score) => score / best) : scores;
}

/** How well each text fits the query, where the best has 1. */
export function relevance(query: readonly QueryTerm[], texts: TermCounts[], settings: Bm25): number[] {
  const { saturation, lengthPenalty } = settings;
  const uses = usesOf(
    query,
    texts.map(({ terms }) => terms),
  );
  const worth = uses.map((count, term) => (query[term]?.weight ?? 0) * Math.log((texts.length + 1) / (count + 0.5)));
  const meanLength = texts.reduce((sum, { length }) => sum + length, 0) / texts.length;
  return relativeToBest(
    texts.map(({ terms, counts, length }) => {
      const half = saturation * (1 - lengthPenalty + (lengthPenalty * length) / meanLength);
      return counts.reduce((sum, count, at) => sum + ((worth[terms[at] ?? 0] ?? 0) * count) / (count + half), 0);
    }),
  );
}

/**
 * How many of the query's names each text declares as a class or function, where the best has 1. Texts that declare the
 * same name share its weight.
 */
export function declarations(query: readonly QueryTerm[], texts: TermCounts[]): number[] {
  const uses = usesOf(
    query,
    texts.map(({ declared }) => declared),
  );
  return relativeToBest(
    texts.map(({ declared }) =>
      declared.reduce((sum, term) => sum + (query[term]?.weight ?? 0) / (uses[term] ?? 1), 0),
    ),
  );
}
