import type { Completion, Failure } from '../events.js';
import { fingerprintOf } from '../fingerprint.js';
import { leftoverFolderIn } from './clues.js';
import { toolFamily } from './failure.js';
import { type Guide, type Mention, mentionOf } from './instructions.js';
import { countsAcrossSessions, isToolsOrdinaryAnswer, mayBeRepositorys } from './ownership.js';
import { clueIn, type Encounter, groupBy, type Recurrence, recurrences, sessionsOf } from './recurrence.js';
import type { Digest } from './sightings.js';

/** A skill that the instructions name is reported after this many failures. A program may be absent on one machine only. */
const NAMED_AND_MISSING = 2;
const MAX_ALIASES = 4;
const UNIQUE_ID_CHARS = 20;

export interface DetectionSettings {
  threshold: number;
  'group-by': 'error' | 'tool';
}

/** Something that deserves a report. */
export interface Incident {
  kind: 'recurring' | 'same-failure' | 'same-tool' | 'false-completion';
  /** Its own, and then others under which the same failure may have been filed. */
  fingerprints: [string, ...string[]];
  encounters: Encounter[];
  /** The clearest of them. */
  failure: Failure;
  /** The claim, in a false completion. */
  completion?: Completion;
  /** Other lines that return in the same runs. */
  companions?: string[];
  /** The folder of generated or leftover files that the complaints are about. */
  folder?: string;
  mention?: Mention;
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

/** A failure is known by how its output opens, as in the first release, and by the line that matters. */
function fingerprintsOf({ signature, clues }: Failure): Incident['fingerprints'] {
  return [ofSignature(signature), ...(clues ?? []).slice(0, 1).map(({ key }) => ofLine(key))];
}

/**
 * `bySignature` holds all failures. A signature that other causes share is not used as a fingerprint, or two
 * faults would become one issue.
 */
function recurring({ key, encounters, companions }: Recurrence, bySignature: Map<string, Encounter[]>): Incident {
  const groups = [...groupBy(encounters, signatureOf)].sort((a, b) => b[1].length - a[1].length);
  const own = groups.filter(([signature, group]) => bySignature.get(signature)?.length === group.length);
  const known = own.slice(0, MAX_ALIASES).map(([signature]) => ofSignature(signature));
  const sole = groups.length === 1 ? known[0] : undefined;
  const fingerprints: Incident['fingerprints'] = sole ? [sole, ofLine(key)] : [ofLine(key), ...known];
  const failure = clearest(encounters, key);
  const clue = clueIn(failure, key);
  const folder = clue?.kind === 'leftovers' ? leftoverFolderIn(clue.line) : undefined;
  // A hook is one fault whatever it prints, and its other errors help to see why.
  const others = failure.hook ? encounters.flatMap(({ failure }) => failure.headline ?? []) : companions;
  return { kind: 'recurring', fingerprints, encounters, failure, companions: others, folder };
}

function falseCompletions(sessions: Digest[]): Incident[] {
  const claims = sessions.flatMap((session) =>
    session.falseClaim ? { failure: session.falseClaim.failure, session, times: 1, stuck: 1 } : [],
  );
  return [...groupBy(claims, signatureOf).values()].flatMap((encounters) => {
    const claim = encounters.at(-1)?.session.falseClaim;
    // Shared with the plain report of this failure, so that one fault is one issue.
    return claim ? { kind: 'false-completion', fingerprints: fingerprintsOf(claim.failure), encounters, ...claim } : [];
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
    if (byTool) return [{ kind: 'same-tool', fingerprints: [fingerprintOf('tool', key)], encounters: group, failure }];
    return [{ kind: 'same-failure', fingerprints: fingerprintsOf(failure), encounters: group, failure }];
  });
}

/** A copy of a transcript, or a session forked from another, repeats its calls. Short ids are unique in one session only. */
function encountersOf(sessions: Digest[]): Encounter[] {
  const seen = new Set<string>();
  return sessions.flatMap((session) =>
    session.sightings.flatMap((sighting) => {
      const { id, signature } = sighting.failure;
      const call =
        id && id.length >= UNIQUE_ID_CHARS ? id : JSON.stringify([session.name, id, signature, sighting.failure.clues]);
      if (seen.has(call)) return [];
      seen.add(call);
      return { ...sighting, session };
    }),
  );
}

/** What deserves a report in a repository's sessions, the most frequent first. One cause makes one incident. */
export function detect(history: Digest[], settings: DetectionSettings, guides: Guide[] = []): Incident[] {
  const sessions = history.toSorted((a, b) => (a.at ?? '').localeCompare(b.at ?? ''));
  const all = encountersOf(sessions).filter(({ failure }) => mayBeRepositorys(failure, guides));
  const claims = falseCompletions(sessions);
  const meant = all.filter(({ failure }) => countsAcrossSessions(failure, guides));
  const bySignature = groupBy([...all, ...claims.flatMap(({ encounters }) => encounters)], signatureOf);
  const causes = recurrences(meant, sessions).filter(({ encounters }) => !isToolsOrdinaryAnswer(encounters, guides));
  const found = [...causes.map((cause) => recurring(cause, bySignature)), ...claims];
  const reported = new Set(found.flatMap(({ encounters }) => encounters.map(signatureOf)));
  const rest = all.filter(({ failure }) => !reported.has(failure.signature));
  return [...found, ...repetitions(rest, settings, guides)]
    .map((incident) => ({ incident, sessions: sessionsOf(incident.encounters).length }))
    .sort((a, b) => b.sessions - a.sessions || timesOf(b.incident.encounters) - timesOf(a.incident.encounters))
    .map(({ incident }) => ({ ...incident, mention: mentionOf(incident.failure, guides) }));
}
