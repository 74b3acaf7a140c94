import { numberOr, objectOr, stringOr } from '../../model/api-shapes.js';
import type { FailureReport } from '../../model/failure-report.js';
import { type Fingerprinted, fingerprintOf } from './fingerprint.js';

export interface Occurrence {
  /** The same on every retry. */
  id: string;
  /** ISO time. */
  seenAt: string;
}

/** How often a failure was seen. It is stored in a marker on GitHub, so the App, the Action and the CLI share it. */
export interface Tally {
  v: 1;
  fingerprint: string;
  aliases?: string[];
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
    aliases: Array.isArray(json.aliases) ? json.aliases.map(String) : undefined,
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

/** A report that stands for several sessions counts as that many, unless they have been counted already. */
export function counted(
  report: Fingerprinted & Pick<FailureReport, 'sessions' | 'since' | 'lastSeen'>,
  occurrence: Occurrence,
  before?: Tally,
): Tally {
  const reportedOn = dayOf(occurrence.seenAt);
  const day = report.lastSeen && report.lastSeen < reportedOn ? report.lastSeen : reportedOn;
  const { count = 0, firstSeen = day, lastSeen = day, seen = [] } = before ?? {};
  const days = [firstSeen, lastSeen, day, report.since ?? day].sort();
  const { fingerprint, aliases } = before ?? report;
  return {
    v: 1,
    fingerprint,
    aliases,
    count: Math.max(count + 1, report.sessions ?? 1),
    firstSeen: days[0] ?? day,
    lastSeen: days.at(-1) ?? day,
    seen: [...seen, digestOf(occurrence)].slice(-REMEMBERED),
  };
}
