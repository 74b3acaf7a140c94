import { numberOr, objectOr, stringOr } from '../../model/api-shapes.js';
import { fingerprintOf } from './fingerprint.js';

export interface Occurrence {
  /** The same on every retry. */
  id: string;
  /** ISO time. */
  seenAt: string;
}

/** How often a failure was seen. It lives in a marker on GitHub, so every door counts alike. */
export interface Tally {
  v: 1;
  fingerprint: string;
  count: number;
  firstSeen: string;
  lastSeen: string;
  /** Digests of the latest occurrences, by which a retry is recognised. */
  seen: string[];
}

const REMEMBERED = 200;

export function readTally(state: unknown): Tally | undefined {
  const json = objectOr(state);
  const [fingerprint, firstSeen, lastSeen] = [json.fingerprint, json.firstSeen, json.lastSeen].map(stringOr);
  const count = numberOr(json.count);
  if (!fingerprint || !firstSeen || !lastSeen || !count || !Array.isArray(json.seen)) return undefined;
  return {
    v: 1,
    fingerprint,
    count,
    firstSeen: dayOf(firstSeen),
    lastSeen: dayOf(lastSeen),
    seen: json.seen.map(String),
  };
}

const dayOf = (time: string): string => /^\d{4}-\d\d-\d\d/.exec(time)?.[0] ?? '';
const digestOf = ({ id }: Occurrence): string => fingerprintOf(id).slice(0, 12);

export function hasCounted(tally: Tally, occurrence: Occurrence): boolean {
  return tally.seen.includes(digestOf(occurrence));
}

export function counted(fingerprint: string, occurrence: Occurrence, before?: Tally): Tally {
  const day = dayOf(occurrence.seenAt);
  const { count = 0, firstSeen = day, lastSeen = day, seen = [] } = before ?? {};
  const days = [firstSeen, lastSeen, day].sort();
  return {
    v: 1,
    fingerprint,
    count: count + 1,
    firstSeen: days[0] ?? day,
    lastSeen: days.at(-1) ?? day,
    seen: [...seen, digestOf(occurrence)].slice(-REMEMBERED),
  };
}
