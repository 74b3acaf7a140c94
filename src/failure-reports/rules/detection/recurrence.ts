import { groupBy } from '../../../text/group-by.js';
import { namesCode } from '../calls/clues.js';
import { keyOf } from '../calls/error-lines.js';
import type { Clue, Failure } from '../events.js';
import type { Digest, Sighting, Sign } from './sightings.js';

/** In how many sessions a line must return. */
const RECURS_IN = 3;
/** Two error lines have one cause if this share of the runs with the rarer line show the other too. */
const SHARED_RUNS = 1 / 3;
/** The agent's unfinished work can show these signs by chance, so they must come in two sessions. */
const WEAK_SIGNS = new Set<Sign>(['untouched', 'flaky', 'not-mended']);

export interface Encounter extends Sighting {
  session: Digest;
}

/** One cause, and where it was met. */
export interface Recurrence {
  key: string;
  encounters: Encounter[];
  /** Other lines that return in the same runs. */
  companions: string[];
  /** The encounters of its own line and of its companions. */
  seen: Encounter[];
}

/** Oldest first. A session and its subagents, whose transcripts are apart, count as one. */
export function sessionsOf(encounters: Encounter[]): Digest[] {
  return [...new Map(encounters.map(({ session }) => [session.name, session])).values()];
}

function addTo(groups: Map<string, Encounter[]>, key: string, encounter: Encounter): void {
  const group = groups.get(key);
  if (group) group.push(encounter);
  else groups.set(key, [encounter]);
}

export const clueIn = ({ clues }: Failure, key?: string): Clue | undefined => clues?.find((clue) => clue.key === key);

/** The encounter, narrowed to one of its error lines. Errors in files that the agent edited were removed earlier. */
function narrowedTo(encounter: Encounter, clue: Clue): Encounter {
  const { kind, key, file } = clue;
  const { sign, session } = encounter;
  if (kind === 'leftovers') return { ...encounter, sign: kind };
  // If the agent later fixed a failing test or compiler error, fixing it was its task, and it is no sign.
  const wasTask = namesCode(clue) && session.sightings.some(({ failure, mended }) => mended && clueIn(failure, key));
  if (wasTask && sign !== 'pre-existing') return { ...encounter, sign: undefined, mended: true };
  if ((sign && sign !== 'not-mended') || encounter.mended) return encounter;
  if (kind === 'absent') return { ...encounter, sign: 'missing' };
  if (kind && file) return { ...encounter, sign: 'untouched' };
  return kind === 'test' && encounter.vanished ? { ...encounter, sign: 'flaky' } : encounter;
}

/** One test may fail for many reasons. This keeps the encounters with the commonest reason, and those that show no reason. */
function withSameReason(key: string, encounters: Encounter[]): Encounter[] {
  const reasonOf = ({ failure }: Encounter): string => clueIn(failure, key)?.reason ?? '';
  const [commonest] = [...groupBy(encounters.filter(reasonOf), reasonOf)].sort(
    ([, a], [, b]) => sessionsOf(b).length - sessionsOf(a).length,
  );
  return encounters.filter((encounter) => !reasonOf(encounter) || reasonOf(encounter) === commonest?.[0]);
}

/** The sessions that show a sign, and the number of the others in which an edit mended the failure. */
function evidenceIn(encounters: Encounter[]): { shown: Set<string>; mended: number } {
  const shown = new Set(encounters.filter(({ sign }) => sign).map(({ session }) => session.name));
  const mended = sessionsOf(encounters.filter(({ mended }) => mended)).filter(({ name }) => !shown.has(name));
  return { shown, mended: mended.length };
}

/** It recurred often enough, and more signs point to a fault in the repository than to the agent's unfinished work. */
function isCausedByRepository(encounters: Encounter[]): boolean {
  if (sessionsOf(encounters).length < RECURS_IN) return false;
  const { shown, mended } = evidenceIn(encounters);
  const hasEnoughSigns = shown.size > 1 || encounters.some(({ sign }) => sign && !WEAK_SIGNS.has(sign));
  // It is not reported if agents usually mended it by editing the code.
  return hasEnoughSigns && shown.size > mended / 2;
}

/**
 * Whether passing tests often print this line too. It takes many such runs, since a filter may have hidden a failure in
 * a few.
 */
function isHarmless(key: string, encounters: Encounter[], history: Digest[]): boolean {
  return history.filter(({ harmless }) => harmless.includes(key)).length > sessionsOf(encounters).length / 2;
}

/**
 * Whether two recurring errors are one fault because they come from one command in the same period. That holds for two
 * findings of a compiler or linter, and for a failed test whose suite was failing anyway.
 */
function isSameCheck(known: Recurrence, key: string, group: Encounter[]): boolean {
  const [a, b] = [known.encounters[0], group[0]];
  if (!a || !b || (a.failure.program !== b.failure.program && !b.failure.command?.includes(a.failure.program)))
    return false;
  const [first, second] = [clueIn(a.failure, known.key)?.kind, clueIn(b.failure, key)?.kind];
  const isAlike = second === 'test' ? Boolean(a.failure.summary) : first === 'diagnostic' && second === 'diagnostic';
  const endsBefore = (earlier: Encounter[], { session }: Encounter): boolean =>
    (earlier.at(-1)?.session.at ?? '') < (session.at ?? '');
  return isAlike && !endsBefore(known.encounters, b) && !endsBefore(group, a);
}

/** npm, make and shells each word "command not found" differently. Failures that call the same absent program are one. */
function callSameMissingProgram({ encounters }: Recurrence, group: Encounter[]): boolean {
  const calls = (callers: Encounter[], [absent]: Encounter[]): boolean =>
    callers.every(({ failure }) => failure.command?.split(/\s/).includes(absent?.failure.missing ?? ' '));
  return calls(encounters, group) || calls(group, encounters);
}

/** The number of sessions in which no edit mended it. On a tie, an error ranks above the test that it made fail. */
function rankOf(key: string, encounters: Encounter[]): number {
  const isTest = encounters.some(({ failure }) => clueIn(failure, key)?.kind === 'test');
  return sessionsOf(encounters).length - evidenceIn(encounters).mended - (isTest ? 0.5 : 0);
}

/** The causes that return in several sessions, the most frequent first. Lines that come together are one cause. */
export function recurrences(encounters: Encounter[], history: Digest[]): Recurrence[] {
  const byKey = new Map<string, Encounter[]>();
  for (const encounter of encounters) {
    for (const clue of encounter.failure.clues ?? []) addTo(byKey, clue.key, narrowedTo(encounter, clue));
  }
  const candidates = [...byKey]
    .map(([key, group]) => ({ key, group: withSameReason(key, group) }))
    .filter(({ key, group }) => isCausedByRepository(group) && !isHarmless(key, group, history))
    .map(({ key, group }) => ({ key, group, rank: rankOf(key, group) }))
    .sort((a, b) => b.rank - a.rank);
  const explainedBy = new Map<Failure, Recurrence>();
  const byLine = new Map<string, Recurrence>();
  const found: Recurrence[] = [];
  for (const { key, group } of candidates) {
    const line = (group[0] && clueIn(group[0].failure, key)?.line) ?? '';
    // One message may come with and without the name of its file.
    const twin = byLine.get(keyOf(line));
    const owners = group.flatMap(({ failure }) => explainedBy.get(failure) ?? []);
    const sharer = owners.length >= group.length * SHARED_RUNS ? owners[0] : undefined;
    const owner =
      twin ?? sharer ?? found.find((known) => isSameCheck(known, key, group) || callSameMissingProgram(known, group));
    const recurrence = owner ?? { key, encounters: group, companions: [], seen: [] };
    recurrence.seen = recurrence.seen.concat(group);
    if (owner) owner.companions.push(line);
    else found.push(recurrence);
    byLine.set(keyOf(line), recurrence);
    for (const { failure } of group) if (!explainedBy.has(failure)) explainedBy.set(failure, recurrence);
  }
  return found;
}
