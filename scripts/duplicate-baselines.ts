import type { NumberedIssue } from '../src/model/issue.js';

// Textbook rankings over the plain words of title and body, for the duplicate check to be measured against.

export interface Ranked {
  number: number;
  score: number;
  likely?: boolean;
}

type Vector = Map<string, number>;

const BM25 = { k1: 1.2, b: 0.75 };
const LIKELY_COSINE = 0.5;

function wordCounts({ title, body }: NumberedIssue): Vector {
  const counts: Vector = new Map();
  for (const word of `${title} ${body}`.toLowerCase().match(/\w{2,}/g) ?? []) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts;
}

function issueCounts(texts: Vector[]): (word: string) => number {
  const counts: Vector = new Map();
  for (const text of texts) for (const word of text.keys()) counts.set(word, (counts.get(word) ?? 0) + 1);
  return (word) => counts.get(word) ?? 0;
}

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const reweigh = (vector: Vector, weigh: (value: number, word: string) => number): Vector =>
  new Map([...vector].map(([word, value]) => [word, weigh(value, word)]));

/** For each query, the ten earlier documents with the greatest dot product. */
function nearestEarlier(rows: NumberedIssue[], queries: Vector[], documents: Vector[]): Ranked[][] {
  const postings = new Map<string, { at: number; weight: number }[]>();
  return queries.map((query, position) => {
    const scores = new Float64Array(position);
    for (const [word, wanted] of query) {
      for (const { at, weight } of postings.get(word) ?? []) scores[at] = (scores[at] ?? 0) + wanted * weight;
    }
    for (const [word, weight] of documents[position] ?? []) {
      if (!postings.has(word)) postings.set(word, []);
      postings.get(word)?.push({ at: position, weight });
    }
    const tenth = scores.toSorted().at(-10) ?? 0;
    const nearest: Ranked[] = [];
    scores.forEach((score, at) => {
      if (score > 0 && score >= tenth) nearest.push({ number: rows[at]?.number ?? 0, score });
    });
    return nearest.sort((a, b) => b.score - a.score).slice(0, 10);
  });
}

export function rankByBm25(rows: NumberedIssue[]): Ranked[][] {
  const texts = rows.map(wordCounts);
  const uses = issueCounts(texts);
  const meanLength = sum(texts.map((text) => sum(text.values()))) / texts.length;
  const idf = (word: string): number => Math.log(1 + (texts.length - uses(word) + 0.5) / (uses(word) + 0.5));
  const documents = texts.map((text) => {
    const damping = BM25.k1 * (1 - BM25.b + (BM25.b * sum(text.values())) / meanLength);
    return reweigh(text, (count) => (count * (BM25.k1 + 1)) / (count + damping));
  });
  const queries = texts.map((text) => reweigh(text, (_, word) => idf(word)));
  return nearestEarlier(rows, queries, documents);
}

export function rankByTfIdf(rows: NumberedIssue[]): Ranked[][] {
  const texts = rows.map(wordCounts);
  const uses = issueCounts(texts);
  const vectors = texts.map((text) => {
    const vector = reweigh(text, (count, word) => (1 + Math.log(count)) * (1 + Math.log(texts.length / uses(word))));
    const length = Math.hypot(...vector.values());
    return reweigh(vector, (weight) => weight / length);
  });
  return nearestEarlier(rows, vectors, vectors).map((nearest) =>
    nearest.map((issue, at) => ({ ...issue, likely: at < 3 && issue.score >= LIKELY_COSINE })),
  );
}
