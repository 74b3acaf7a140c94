import type { Terms } from './terms.js';

/** How rare a term is in one repository: 1 if a single issue has it, and less for each further one. */
export type Rarity = (term: number) => number;

/** How alike two issues are. Each measure runs from 0 to 1. */
export interface Likeness {
  /** The cosine of their terms. */
  cosine: number;
  /** `cosine`, lowered for short texts, where two shared words would already look like a match. */
  text: number;
  /** How much of each title occurs anywhere in the other issue. */
  titles: [number, number];
  /** How much of their error lines they share. */
  errors: number;
  /** `errors`, but not lowered for short errors. */
  sameErrors: number;
}

const SHORT_TEXT_LENGTH = 1.45;

interface Totals {
  length: number;
  title: number;
  signature: number;
}

/** What a comparison needs to know of the repository. */
export interface Statistics {
  rarity: Rarity;
  /** The number of rare terms that two errors may share by chance. */
  errorDoubt: number;
  /** Totals worked out under this same `rarity`. Most of a search's time goes into them. */
  known: WeakMap<Terms, Totals>;
}

const share = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);

function totalsOf({ ids, weights, titleEnd, signatureEnd }: Terms, rarity: Rarity): Totals {
  const totals = { length: 0, title: 0, signature: 0 };
  ids.forEach((id, at) => {
    const mass = rarity(id) ** 2;
    totals.length += mass * (weights[at] ?? 0) ** 2;
    if (at < titleEnd) totals.title += mass;
    else if (at < signatureEnd) totals.signature += mass;
  });
  return { ...totals, length: Math.sqrt(totals.length) };
}

/** Compares one issue with many. */
export function comparer(query: Terms, { rarity, errorDoubt, known }: Statistics): (other: Terms) => Likeness {
  const masses = [...query.ids].map((id) => rarity(id) ** 2);
  const places = new Map([...query.ids].map((id, at) => [id, at]));
  const own = totalsOf(query, rarity);
  return (other) => {
    const theirs = known.get(other) ?? totalsOf(other, rarity);
    known.set(other, theirs);
    const shared = { product: 0, ownTitle: 0, theirTitle: 0, signature: 0 };
    other.ids.forEach((id, at) => {
      const place = places.get(id);
      if (place === undefined) return;
      const mass = masses[place] ?? 0;
      shared.product += mass * (query.weights[place] ?? 0) * (other.weights[at] ?? 0);
      if (at < other.titleEnd) shared.theirTitle += mass;
      if (place < query.titleEnd) shared.ownTitle += mass;
      else if (place < query.signatureEnd) shared.signature += mass;
    });
    return {
      cosine: share(shared.product, own.length * theirs.length),
      text: shared.product / ((own.length + SHORT_TEXT_LENGTH) * (theirs.length + SHORT_TEXT_LENGTH)),
      titles: [share(shared.ownTitle, own.title), share(shared.theirTitle, theirs.title)],
      errors: shared.signature / Math.sqrt((own.signature + errorDoubt) * (theirs.signature + errorDoubt)),
      sameErrors: share(shared.signature, Math.sqrt(own.signature * theirs.signature)),
    };
  };
}
