import type { Clue, Failure } from '../events.js';
import { doesProjectWork, runsOwnScript } from './commands.js';
import { keyOf } from './complaints.js';
import type { Digest, Sighting } from './sightings.js';

/** In how many sessions a line must return. */
const RECURS_IN = 3;
/** A line belongs to a more frequent one if this share of its runs show that one too. */
const SHARED_RUNS = 1 / 3;

export interface Encounter extends Sighting {
  session: Digest;
}

/** One cause, and where it was met. */
export interface Recurrence {
  key: string;
  encounters: Encounter[];
  /** Other lines that return in the same runs. */
  companions: string[];
}

/** Oldest first. A session and its subagents, whose transcripts are apart, count as one. */
export function sessionsOf(encounters: Encounter[]): Digest[] {
  return [...new Map(encounters.map(({ session }) => [session.name, session])).values()];
}

export function addTo(groups: Map<string, Encounter[]>, key: string, encounter: Encounter): void {
  const group = groups.get(key);
  if (group) group.push(encounter);
  else groups.set(key, [encounter]);
}

export const clueIn = ({ clues }: Failure, key?: string): Clue | undefined => clues?.find((clue) => clue.key === key);

/** A tool of the agent's, a utility or a script of the moment is not the repository's, however often it fails. */
function canRecur({ command, program, check, hook }: Failure): boolean {
  if (hook) return true;
  return command !== undefined && !runsOwnScript(command) && (Boolean(check) || doesProjectWork(program));
}

/** The encounter, narrowed to one of its error lines. Errors in files that the agent edited were removed earlier. */
function seenThrough(encounter: Encounter, { kind, key, file }: Clue): Encounter {
  const { sign, session } = encounter;
  if (kind === 'leftovers') return { ...encounter, sign: kind };
  // A test that fails from the start and that the agent then mends was its task.
  const wasTask = kind === 'test' && session.sightings.some(({ failure, mended }) => mended && clueIn(failure, key));
  if (wasTask && sign !== 'pre-existing') return { ...encounter, sign: undefined, mended: true };
  if (sign || encounter.mended) return encounter;
  return { ...encounter, sign: kind === 'absent' ? 'missing' : kind && file ? 'untouched' : undefined };
}

/** It recurred often enough, and more signs point to a fault in the repository than to the agent's unfinished work. */
function isRepositorys(encounters: Encounter[]): boolean {
  if (sessionsOf(encounters).length < RECURS_IN) return false;
  const shown = new Set(encounters.filter(({ sign }) => sign).map(({ session }) => session.name));
  const mended = sessionsOf(encounters.filter(({ mended }) => mended)).filter(({ name }) => !shown.has(name));
  return shown.size > mended.length / 2;
}

/** Passing tests print it too. A few such runs prove nothing, since a filter may have hidden their failures. */
function isHarmless(key: string, encounters: Encounter[], history: Digest[]): boolean {
  return history.filter(({ harmless }) => harmless.includes(key)).length > sessionsOf(encounters).length / 2;
}

/** What one compiler or linter finds in the same weeks is one cause: the check does not pass on the main branch. */
function isSameCheck(known: Recurrence, key: string, group: Encounter[]): boolean {
  const [a, b] = [known.encounters[0], group[0]];
  if (!a || !b || a.failure.program !== b.failure.program) return false;
  if (clueIn(a.failure, known.key)?.kind !== 'diagnostic' || clueIn(b.failure, key)?.kind !== 'diagnostic')
    return false;
  const endsBefore = (earlier: Encounter[], { session }: Encounter): boolean =>
    (earlier.at(-1)?.session.at ?? '') < (session.at ?? '');
  return !endsBefore(known.encounters, b) && !endsBefore(group, a);
}

/** The causes that return in several sessions, the most frequent first. Lines that come together are one cause. */
export function recurrences(encounters: Encounter[], history: Digest[]): Recurrence[] {
  const byKey = new Map<string, Encounter[]>();
  for (const encounter of encounters.filter(({ failure }) => canRecur(failure))) {
    for (const clue of encounter.failure.clues ?? []) addTo(byKey, clue.key, seenThrough(encounter, clue));
  }
  const candidates = [...byKey]
    .filter(([key, group]) => isRepositorys(group) && !isHarmless(key, group, history))
    .map(([key, group]) => ({ key, group, sessions: sessionsOf(group).length }))
    .sort((a, b) => b.sessions - a.sessions);
  const explainedBy = new Map<Failure, Recurrence>();
  const byLine = new Map<string, Recurrence>();
  const found: Recurrence[] = [];
  for (const { key, group } of candidates) {
    const line = (group[0] && clueIn(group[0].failure, key)?.line) ?? '';
    // The same words, with and without the name of their file.
    const twin = byLine.get(keyOf(line));
    const owners = group.flatMap(({ failure }) => explainedBy.get(failure) ?? []);
    const sharer = owners.length >= group.length * SHARED_RUNS ? owners[0] : undefined;
    const owner = twin ?? sharer ?? found.find((known) => isSameCheck(known, key, group));
    const recurrence = owner ?? { key, encounters: group, companions: [] };
    if (owner) owner.companions.push(line);
    else found.push(recurrence);
    byLine.set(keyOf(line), recurrence);
    for (const { failure } of group) if (!explainedBy.has(failure)) explainedBy.set(failure, recurrence);
  }
  return found;
}
