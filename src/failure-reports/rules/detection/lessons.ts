import { groupBy } from '../../../text/group-by.js';
import type { Failure } from '../events.js';
import { encountersOf, type Incident, inOrderOfTime } from './detect.js';
import type { Guide } from './instructions.js';
import { isAgentsGuess } from './ownership.js';
import { type Encounter, sessionsOf } from './recurrence.js';
import type { Digest } from './sightings.js';
import { lastSeenOf, statusOf } from './status.js';
import { failedStep } from './steps.js';
import type { Workaround } from './workarounds.js';

/** In how many sessions agents must have made the same wrong guess. */
const GUESSED_IN = 2;
/** That a command passed after another ran may be chance, so this many sessions must show the same pair. */
const AGREED_IN = 2;

/** Something that keeps failing in a clone, and that the next agent should know of. */
export interface Lesson {
  failure: Failure;
  sessions: number;
  /** ISO time. */
  lastSeen?: string;
  workaround?: Workaround;
}

/** The encounter whose workaround most sessions share. */
function bestWorkedAround(encounters: Encounter[]): Encounter | undefined {
  const groups = groupBy(
    encounters.filter(({ workaround }) => workaround),
    ({ workaround }) => JSON.stringify(workaround),
  );
  const lengthOf = ([first]: Encounter[]): number => first?.workaround?.command.length ?? 0;
  return [...groups.values()]
    .filter((group) => group[0]?.workaround?.kind === 'instead' || sessionsOf(group).length >= AGREED_IN)
    .sort((a, b) => sessionsOf(b).length - sessionsOf(a).length || lengthOf(a) - lengthOf(b))[0]?.[0];
}

function lessonOf(encounters: Encounter[], example: Failure): Lesson {
  const best = bestWorkedAround(encounters);
  return {
    failure: best ? { ...best.failure, headline: example.headline } : example,
    sessions: sessionsOf(encounters).length,
    lastSeen: lastSeenOf(encounters),
    workaround: best?.workaround,
  };
}

/** Options, tasks, programs and skills that agents keep trying of their own accord. They deserve no issue. */
function guessesIn(history: Digest[], incidents: Incident[], guides: Guide[]): Lesson[] {
  const reported = new Set(incidents.flatMap(({ seen }) => seen.map(({ failure }) => failure.signature)));
  const guesses = encountersOf(inOrderOfTime(history)).filter(
    ({ failure }) => !reported.has(failure.signature) && isAgentsGuess(failure, guides),
  );
  const groups = groupBy(guesses, ({ failure }) => failure.missing ?? `${failure.program}\n${failure.headline}`);
  const stepLength = (failure: Failure): number => failedStep(failure)?.length ?? Number.MAX_SAFE_INTEGER;
  return [...groups.values()].flatMap((group) => {
    const [example] = group.map(({ failure }) => failure).sort((a, b) => stepLength(a) - stepLength(b));
    const isHabit = sessionsOf(group).length >= GUESSED_IN && !statusOf(group, history).stopped;
    return example && isHabit ? lessonOf(group, example) : [];
  });
}

/** The most frequent first. `active` are those of `incidents` that have not stopped. */
export function lessonsIn(history: Digest[], incidents: Incident[], active: Incident[], guides: Guide[]): Lesson[] {
  const faults = active
    .filter(({ kind }) => kind !== 'false-completion')
    .map(({ encounters, failure }) => lessonOf(encounters, failure));
  return [...faults, ...guessesIn(history, incidents, guides)].sort(
    (a, b) => b.sessions - a.sessions || (b.lastSeen ?? '').localeCompare(a.lastSeen ?? ''),
  );
}
