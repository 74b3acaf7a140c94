import { baseName } from '../../../text/paths.js';
import { cluesIn, namesCode } from '../calls/clues.js';
import { runsOnStashedTree, runsOwnScript, runsProjectScript } from '../calls/commands.js';
import { linesOf } from '../calls/error-text.js';
import { isAboutOneMachine } from '../calls/noise.js';
import {
  type AgentEvent,
  type Clue,
  type EventStamp,
  type Failure,
  isUniqueId,
  type Session,
  type SessionOrigin,
} from '../events.js';
import { type Aftermath, aftermaths, EditedFiles } from './before-and-after.js';
import { type FalseClaim, falseClaimIn } from './false-claims.js';
import { passedSteps } from './steps.js';
import { WORKAROUND_REACH, type Workaround, workaroundIn } from './workarounds.js';

/** The most entries that each list of a digest keeps. */
const MAX_KEPT = 40;

/** Stored among the passed steps when a turn ended. It shows that the agent's hooks ran in that session. */
export const TURN_ENDED = '(a turn ended)';

/** What shows that a failure is the repository's, and not the agent's work in progress. */
export type Sign =
  'hook' | 'missing' | 'pre-existing' | 'stashed' | 'before-edit' | 'flaky' | 'not-mended' | 'untouched' | 'leftovers';

/** One failure of a session, however often it came. */
export interface Sighting {
  failure: Failure;
  /** How often it came. */
  times: number;
  /** How often it occurred, not counting failed checks that were followed by an edit or a passing run. */
  stuck: number;
  sign?: Sign;
  /** The agent edited files, and then the command passed. */
  mended?: boolean;
  /** The command passed later, with no edit in between. */
  vanished?: boolean;
  /** When it last came, as an ISO time. */
  lastAt?: string;
  /** The id of the call each time that it came. A forked session repeats these, and is not counted again. */
  calls?: string[];
  workaround?: Workaround;
}

/** The last time in a session that a step passed. */
export interface Pass extends EventStamp {
  step: string;
}

/** All that is remembered of a session. */
export interface Digest extends SessionOrigin {
  /** Tells sessions apart without showing their ids. */
  name: string;
  sightings: Sighting[];
  /** The keys of error lines that passing tests printed. */
  harmless: string[];
  falseClaim?: FalseClaim;
  /** `passes` and `edited` are absent from what earlier releases stored. */
  passes?: Pass[];
  /** Names of files, without their folders. */
  edited?: string[];
}

/** A hook that is installed twice reports each call twice, and a background command is told of more than once. */
function withoutRepeats(events: AgentEvent[]): AgentEvent[] {
  const idOf = (event: AgentEvent): string | undefined => (event.kind === 'failure' ? event.id : undefined);
  const last = new Map(events.map((event, at) => [idOf(event), at]));
  return events.filter((event, at) => !idOf(event) || last.get(idOf(event)) === at);
}

export const callOf = ({ call, id }: Failure): string | undefined => call ?? (isUniqueId(id) ? id : undefined);

function signOf(failure: Failure, after: Aftermath, editedBefore: boolean): Sign | undefined {
  if (failure.hook) return 'hook';
  if (failure.breakage === 'cannot-start') return 'missing';
  if (after.calledPreExisting) return 'pre-existing';
  if (runsOnStashedTree(failure.command ?? '')) return 'stashed';
  if (!editedBefore) return 'before-edit';
  // After failed tests, agents run other commands to find the cause. That is not working around the failure.
  const workedAround = after.wentOn && !failure.summary && after.passed !== 'after-edit';
  return !after.edited || workedAround ? 'not-mended' : undefined;
}

/** Events that the first release stored have no clues, so they are read from the excerpt. */
function cluesOf({ clues, breakage, headline = '', signature, error }: Failure): Clue[] {
  return clues ?? (breakage ? [{ key: signature, line: headline }] : cluesIn(linesOf(error)));
}

/** Whether a failure is an ordinary step of the agent's work, however often it comes. */
function isInProgress(failure: Failure, after: Aftermath, edited: EditedFiles, wasStuck: boolean): boolean {
  // If the same tool worked later, the agent had only called it wrongly.
  if (!failure.command) return after.passed !== undefined;
  if (failure.breakage === 'cannot-start') return false;
  // A script that the agent wrote is its own work, unless it already failed before the agent changed it.
  if (!failure.check) return !wasStuck && edited.wrote(baseName(failure.program.split(' ').at(-1) ?? ''));
  // A test that the agent has just written is meant to fail.
  const clues = cluesOf(failure);
  const isRedPhase = clues.every(edited.explains) && clues.some(({ file }) => edited.wrote(file));
  return isRedPhase || after.edited || after.passed !== undefined;
}

/** `cargo add a` and `cargo add b` are two attempts, even with the same error. Two runs of a project's script are one. */
function isSameAttempt(first: Failure, { command, program, hook, check, breakage }: Failure): boolean {
  if (command === undefined || hook || breakage || command === first.command) return true;
  return check ? program === first.program : runsProjectScript(command, program);
}

/** Tests that failed for want of a key or a network still refute "all tests pass", but are no fault of the repository. */
const hasOneMachineCause = ({ headline = '', clues }: Failure): boolean =>
  !namesCode(clues?.[0]) && isAboutOneMachine(headline);

function sightingsOf(events: AgentEvent[], isSubagent: boolean): Sighting[] {
  const after = aftermaths(events);
  const sightings = new Map<string, Sighting>();
  const firstStuck = new Map<string, Failure>();
  const edited = new EditedFiles(isSubagent);
  for (const [at, event] of events.entries()) {
    if (event.kind === 'edit') edited.add(event.files, event.leftovers);
    const aftermath = event.kind === 'failure' && after.get(event);
    if (!aftermath || hasOneMachineCause(event)) continue;
    // A failure that the agent calls pre-existing is dropped only if it edited the very file that is named.
    const clues = cluesOf(event).filter(
      (clue) => !(aftermath.calledPreExisting ? edited.wrote(clue.file) : edited.explains(clue)),
    );
    const key = [event.signature, ...clues.map((clue) => clue.key)].join('\n');
    const sighting = sightings.get(key) ?? { failure: { ...event, clues }, times: 0, stuck: 0 };
    sighting.times++;
    const first = firstStuck.get(event.signature);
    if (isSameAttempt(first ?? event, event) && !isInProgress(event, aftermath, edited, first !== undefined)) {
      sighting.stuck++;
      firstStuck.set(event.signature, first ?? event);
    }
    // Only the last time counts: a failure that returns after a passing run was not mended.
    sighting.mended = aftermath.passed === 'after-edit';
    sighting.vanished ||= aftermath.passed === 'as-it-was' || undefined;
    sighting.sign ??= signOf(event, aftermath, edited.begun);
    sighting.lastAt = event.at;
    const call = callOf(event);
    if (call && sighting.times <= MAX_KEPT) sighting.calls = [...(sighting.calls ?? []), call];
    if (sighting.times <= MAX_KEPT)
      sighting.workaround ??= workaroundIn(events.slice(at + 1, at + 1 + WORKAROUND_REACH), event);
    sightings.set(key, sighting);
  }
  const weight = ({ sign, stuck }: Sighting): number => (sign ? 1 : 0) + stuck;
  return [...sightings.values()]
    .filter(({ failure, stuck }) => stuck > 0 || failure.clues?.length)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MAX_KEPT);
}

/** The shortest steps are kept, since a whole suite or build has few arguments. */
function passesIn(events: AgentEvent[]): Pass[] {
  const successes = events.filter((event) => event.kind === 'success');
  const lastOfEach = new Map(successes.map((event) => [event.command ?? event.program, event]));
  const passes = new Map<string, Pass>();
  for (const event of lastOfEach.values()) {
    if (runsOwnScript(event.command ?? '')) continue;
    for (const step of passedSteps(event)) passes.set(step, { step, at: event.at, call: event.call });
  }
  const kept = [...passes.values()].sort((a, b) => a.step.length - b.step.length).slice(0, MAX_KEPT);
  return events.some(({ kind }) => kind === 'turn-end') ? [...kept, { step: TURN_ENDED }] : kept;
}

export function digest(name: string, { agent, version, at, platform, events, isSubagent = false }: Session): Digest {
  const distinct = withoutRepeats(events);
  const falseClaim = falseClaimIn(distinct);
  const printed = distinct.flatMap((event) => (event.kind === 'success' && event.harmless) || []);
  const edited = distinct.flatMap((event) => (event.kind === 'edit' && event.files) || []);
  return {
    name,
    agent,
    version,
    at,
    platform,
    sightings: sightingsOf(distinct, isSubagent),
    harmless: [...new Set(printed)].slice(0, MAX_KEPT),
    falseClaim,
    passes: passesIn(distinct),
    edited: [...new Set(edited)].slice(0, MAX_KEPT),
  };
}
