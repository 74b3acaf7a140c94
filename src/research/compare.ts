import type { Terms } from './terms.js';

/** How telling a term is in one repository: 1 for a term of a single issue, less for each further one. */
export type Rarity = (term: number) => number;

/** How alike two issues are. Each measure runs from 0 to 1. */
export interface Likeness {
  /** The cosine of their terms. */
  cosine: number;
  /** The same, held down for short texts, where two shared words would already look like a match. */
  text: number;
  /** How much of each title occurs anywhere in the other issue. */
  titles: number;
  /** How much of their error lines they share. */
  errors: number;
}

const SHORT_TEXT_LENGTH = 1.45;

interface Totals {
  length: number;
  title: number;
  signature: number;
}

const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

function totalsOf({ weights, titleEnd, signatureEnd }: Terms, masses: number[]): Totals {
  const totals = { length: 0, title: 0, signature: 0 };
  masses.forEach((mass, at) => {
    totals.length += mass * (weights[at] ?? 0) ** 2;
    if (at < titleEnd) totals.title += mass;
    else if (at < signatureEnd) totals.signature += mass;
  });
  return { ...totals, length: Math.sqrt(totals.length) };
}

/** Compares one issue with many. `errorDoubt` is the number of rare terms that two errors may share by chance. */
export function comparer(query: Terms, rarity: Rarity, errorDoubt: number): (other: Terms) => Likeness {
  const massesOf = ({ ids }: Terms): number[] => {
    const masses: number[] = [];
    for (const id of ids) masses.push(rarity(id) ** 2);
    return masses;
  };
  const places = new Map([...query.ids].map((id, at) => [id, at]));
  const own = totalsOf(query, massesOf(query));
  return (other) => {
    const masses = massesOf(other);
    const theirs = totalsOf(other, masses);
    const shared = { product: 0, ownTitle: 0, theirTitle: 0, signature: 0 };
    other.ids.forEach((id, at) => {
      const place = places.get(id);
      if (place === undefined) return;
      const mass = masses[at] ?? 0;
      shared.product += mass * (query.weights[place] ?? 0) * (other.weights[at] ?? 0);
      if (at < other.titleEnd) shared.theirTitle += mass;
      if (place < query.titleEnd) shared.ownTitle += mass;
      else if (place < query.signatureEnd) shared.signature += mass;
    });
    return {
      cosine: share(shared.product, own.length * theirs.length),
      text: shared.product / ((own.length + SHORT_TEXT_LENGTH) * (theirs.length + SHORT_TEXT_LENGTH)),
      titles: (share(shared.ownTitle, own.title) + share(shared.theirTitle, theirs.title)) / 2,
      errors: shared.signature / Math.sqrt((own.signature + errorDoubt) * (theirs.signature + errorDoubt)),
    };
  };
}
