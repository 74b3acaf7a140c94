import { groupBy } from '../../../text/group-by.js';
import { leftoverFolderIn } from '../calls/clues.js';
import { toolFamily } from '../calls/read-failure.js';
import type { Completion, Failure } from '../events.js';
import { fingerprintOf } from '../fingerprint.js';
import { type Guide, type InstructionLine, mentionOf } from './instructions.js';
import { areOnlyWrongCalls, countsAcrossSessions, mayBeCausedByRepository } from './ownership.js';
import { clueIn, type Encounter, type Recurrence, recurrences, sessionsOf } from './recurrence.js';
import { callOf, type Digest, type Sighting } from './sightings.js';

/**
 * A missing skill that the instructions name is reported after this many failures. A missing program needs more, since
 * only one machine may lack it.
 */
const NAMED_AND_MISSING = 2;
const MAX_ALIASES = 4;

export interface DetectionSettings {
  threshold: number;
  'group-by': 'error' | 'tool';
}

/** Something that deserves a report. */
export interface Incident {
  kind: 'recurring' | 'same-failure' | 'same-tool' | 'false-completion';
  /** Its own fingerprint, then those under which the same failure may have been filed before. */
  fingerprints: [string, ...string[]];
  encounters: Encounter[];
  /** The encounter that is best to quote. */
  failure: Failure;
  /** Every time it was seen, including those that did not count towards the report. Its status is judged from these. */
  seen: Encounter[];
  /** The claim, in a false completion. */
  completion?: Completion;
  /** Other lines that return in the same runs. */
  companions?: string[];
  /** The folder of generated or leftover files that the complaints are about. */
  folder?: string;
  mention?: InstructionLine;
}

export const timesOf = (encounters: Encounter[]): number => encounters.reduce((sum, { times }) => sum + times, 0);

/** The best example to quote: it shows the line of `key` and has the shortest command. */
function clearest(encounters: Encounter[], key?: string): Failure {
  const lineIn = (failure: Failure): string | undefined => clueIn(failure, key)?.line;
  const cost = (failure: Failure): number =>
    (failure.error.includes(lineIn(failure) ?? '') ? 0 : 1000) + (failure.command?.length ?? 0);
  const failure = encounters
    .map(({ failure }) => failure)
    .reduce((best, next) => (cost(next) < cost(best) ? next : best));
  return { ...failure, headline: lineIn(failure) ?? failure.headline };
}

const signatureOf = ({ failure }: Encounter): string => failure.signature;
const ofSignature = (signature: string): string => fingerprintOf('failure', signature);
const ofLine = (key: string): string => fingerprintOf('line', key);

/**
 * A failure has two fingerprints: of the first lines of its output, and of its best clue. Issues were filed under both.
 */
function fingerprintsOf({ signature, clues }: Failure): Incident['fingerprints'] {
  return [ofSignature(signature), ...(clues ?? []).slice(0, 1).map(({ key }) => ofLine(key))];
}

/**
 * `bySignature` holds all failures. A signature that other causes share is not used as a fingerprint, or two
 * faults would become one issue.
 */
function recurring({ key, encounters, companions, seen }: Recurrence, bySignature: Map<string, Encounter[]>): Incident {
  const groups = [...groupBy(encounters, signatureOf)].sort((a, b) => b[1].length - a[1].length);
  const own = groups.filter(([signature, group]) => bySignature.get(signature)?.length === group.length);
  const known = own.slice(0, MAX_ALIASES).map(([signature]) => ofSignature(signature));
  const sole = groups.length === 1 ? known[0] : undefined;
  const fingerprints: Incident['fingerprints'] = sole ? [sole, ofLine(key)] : [ofLine(key), ...known];
  const failure = clearest(encounters, key);
  const clue = clueIn(failure, key);
  const folder = clue?.kind === 'leftovers' ? leftoverFolderIn(clue.line) : undefined;
  // A failing hook is one fault whatever it prints, so all its errors are listed.
  const others = failure.hook ? encounters.flatMap(({ failure }) => failure.headline ?? []) : companions;
  return { kind: 'recurring', fingerprints, encounters, failure, seen, companions: others, folder };
}

function falseCompletions(sessions: Digest[]): Incident[] {
  const asSighting = (failure: Failure): Sighting => ({ failure, times: 1, stuck: 1, lastAt: failure.at });
  const claims = encountersOf(
    sessions.map((session) => ({
      ...session,
      sightings: session.falseClaim ? [asSighting(session.falseClaim.failure)] : [],
    })),
  );
  return [...groupBy(claims, signatureOf).values()].flatMap((encounters) => {
    const claim = encounters.at(-1)?.session.falseClaim;
    if (!claim) return [];
    // The fingerprints are those of this failure's plain report, so that one fault is one issue.
    return {
      kind: 'false-completion',
      fingerprints: fingerprintsOf(claim.failure),
      encounters,
      seen: encounters,
      ...claim,
    };
  });
}

/** Failures that one session hit repeatedly. Other sessions with the same failure are added to the count. */
function repetitions(encounters: Encounter[], settings: DetectionSettings, guides: Guide[]): Incident[] {
  const byTool = settings['group-by'] === 'tool';
  const stuck = encounters.filter(({ stuck }) => stuck > 0);
  const groups = groupBy(stuck, ({ failure }) => (byTool ? toolFamily(failure.tool) : failure.signature));
  return [...groups].flatMap(([key, group]): Incident[] => {
    const inOneSession = [...groupBy(group, ({ session }) => session.name).values()].some(
      (own) => own.reduce((sum, { stuck }) => sum + stuck, 0) >= settings.threshold,
    );
    const failure = clearest(group);
    const isNamedAndMissing =
      failure.breakage === 'unknown-skill' && timesOf(group) >= NAMED_AND_MISSING && mentionOf(failure, guides);
    if (!inOneSession && !isNamedAndMissing) return [];
    const met = { encounters: group, seen: group, failure };
    if (byTool) return [{ kind: 'same-tool', fingerprints: [fingerprintOf('tool', key)], ...met }];
    return [{ kind: 'same-failure', fingerprints: fingerprintsOf(failure), ...met }];
  });
}

/** A copy of a transcript, or a session forked from another, repeats its calls. Each call counts once. */
export function encountersOf(sessions: Digest[]): Encounter[] {
  const known = new Set<string>();
  return sessions.flatMap((session) =>
    session.sightings.flatMap((sighting) => {
      const { failure, times, stuck } = sighting;
      const calls = sighting.calls ?? [callOf(failure) ?? JSON.stringify([session.name, failure.id, failure.clues])];
      const keys = calls.map((call) => `${call}\n${failure.signature}`);
      const copies = keys.filter((key) => known.has(key)).length;
      if (copies === keys.length) return [];
      for (const key of keys) known.add(key);
      return { ...sighting, session, times: times - copies, stuck: Math.max(0, stuck - copies) };
    }),
  );
}

export const inOrderOfTime = (history: Digest[]): Digest[] =>
  history.toSorted((a, b) => (a.at ?? '').localeCompare(b.at ?? ''));

/** What deserves a report in a repository's sessions, the most frequent first. One cause makes one incident. */
export function detect(history: Digest[], settings: DetectionSettings, guides: Guide[] = []): Incident[] {
  const sessions = inOrderOfTime(history);
  const all = encountersOf(sessions).filter(({ failure }) => mayBeCausedByRepository(failure, guides));
  const claims = falseCompletions(sessions);
  const meant = all.filter(({ failure }) => countsAcrossSessions(failure, guides));
  const bySignature = groupBy([...all, ...claims.flatMap(({ encounters }) => encounters)], signatureOf);
  const causes = recurrences(meant, sessions).filter(({ encounters }) => !areOnlyWrongCalls(encounters, guides));
  const found = [...causes.map((cause) => recurring(cause, bySignature)), ...claims];
  const reported = new Set(found.flatMap(({ encounters }) => encounters.map(signatureOf)));
  const rest = all.filter(({ failure }) => !reported.has(failure.signature));
  const withAllSeen = (incident: Incident): Incident => {
    if (incident.kind === 'recurring') return incident;
    return { ...incident, seen: incident.seen.concat(bySignature.get(incident.failure.signature) ?? []) };
  };
  return [...found, ...repetitions(rest, settings, guides)]
    .map(withAllSeen)
    .map((incident) => ({ incident, sessions: sessionsOf(incident.encounters).length }))
    .sort((a, b) => b.sessions - a.sessions || timesOf(b.incident.encounters) - timesOf(a.incident.encounters))
    .map(({ incident }) => ({ ...incident, mention: mentionOf(incident.failure, guides) }));
}
