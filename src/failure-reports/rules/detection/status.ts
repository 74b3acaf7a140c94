import { baseName } from '../../../text/paths.js';
import type { Incident } from './detect.js';
import { type Encounter, sessionsOf } from './recurrence.js';
import { type Digest, TURN_ENDED } from './sightings.js';
import { covers, failedStep } from './steps.js';

/** In how many later sessions the command must pass. One is enough if a file that the failure names has changed. */
const PASSES_NEEDED = 3;
/**
 * If the command is seldom run any more, this many sessions without the failure are enough. A changed file or a pass is
 * needed too.
 */
const SESSIONS_NEEDED = 10;
/** A failure that comes and goes must stay away this many times as long as it ever did before. */
const LONGER_THAN_BEFORE = 2;
const MAX_NAMED_FILES = 5;

export interface Status {
  stopped: boolean;
  /** ISO time. */
  lastSeen?: string;
  sessionsSince: number;
  /** In how many of those sessions the command passed. */
  passedIn: number;
  /** The most sessions in a row in which the command passed, before the failure came back. */
  longestPause: number;
  /** The files that the failure names, and that have changed since it was last seen. */
  changed: string[];
}

const timeOf = ({ lastAt, session }: Encounter): string => lastAt ?? session.at ?? '';

/** ISO time. */
export const lastSeenOf = (seen: Encounter[]): string | undefined => seen.map(timeOf).sort().at(-1) || undefined;

/** The paths that the error and the command name, and a hook's settings. A path may lack its first folders. */
export function namedFiles({ failure, mention }: Incident): string[] {
  const pathsIn = (text = ''): string[] => text.match(/[\w.@/-]+/g) ?? [];
  const clues = (failure.clues ?? []).filter(({ line }) => line === failure.headline || failure.hook);
  const inError = clues.flatMap(({ file, line }) =>
    file ? (pathsIn(line).find((path) => baseName(path) === file) ?? file) : [],
  );
  const script = baseName(failure.program.split(' ').at(-1) ?? '');
  const scripts = pathsIn(failure.command).filter((path) => /[./]/.test(path) && baseName(path) === script);
  const paths = [...inError, ...scripts, ...(mention && failure.hook ? [mention.file] : [])];
  return [...new Set(paths.map((path) => path.replace(/^(?:\.*\/)+/, '')))].slice(0, MAX_NAMED_FILES);
}

/**
 * When the failed command passed, once for each session. Agents do not report hooks that work, so for a hook a finished
 * turn counts as a pass.
 */
function passTimes(seen: Encounter[], others: Digest[]): string[] {
  const failed = [...new Map(seen.map(({ failure }) => [failure.hook ? TURN_ENDED : failedStep(failure), failure]))];
  const agents = new Set(seen.map(({ session }) => session.agent));
  // A forked session holds copies of its parent's calls.
  const counted = new Set(sessionsOf(seen).flatMap(({ passes = [] }) => passes.map(({ call }) => call)));
  const times = new Map<string, string>();
  for (const { name, agent, at, passes = [] } of others) {
    for (const pass of passes) {
      if (pass.step === TURN_ENDED && !agents.has(agent)) continue;
      if (
        (pass.call && counted.has(pass.call)) ||
        !failed.some(([step, failure]) => step && covers(pass.step, step, failure))
      )
        continue;
      counted.add(pass.call);
      times.set(name, pass.at ?? at ?? '');
    }
  }
  return [...times.values()];
}

/**
 * How many of the `quiet` times come after the last failure, and whether that streak is much longer than any earlier
 * one.
 */
function streakOf(quiet: string[], failures: string[]): { length: number; longestPause: number; isUnusual: boolean } {
  // At equal times the failure is taken to be the later one.
  const marks = [...quiet.map((time) => `${time} .`), ...failures.map((time) => `${time} x`)].sort();
  const [, ...streaks] = marks
    .map((mark) => mark.at(-1))
    .join('')
    .split('x')
    .map(({ length }) => length);
  const length = streaks.pop() ?? 0;
  const longestPause = streaks.reduce((longest, each) => Math.max(longest, each), 0);
  return { length, longestPause, isUnusual: length > longestPause * LONGER_THAN_BEFORE };
}

/**
 * Whether a failure has stopped. `named` are the files that it names. `committed` are those files, and the
 * instructions, that a commit has changed since it was last seen.
 */
export function statusOf(seen: Encounter[], history: Digest[], named: string[] = [], committed: string[] = []): Status {
  const lastSeen = lastSeenOf(seen);
  if (!lastSeen) return { stopped: false, sessionsSince: 0, passedIn: 0, longestPause: 0, changed: [] };
  // A session that had the failure and then a pass proves nothing, since its fix may never have been committed.
  const met = new Set(seen.map(({ session }) => session.name));
  const others = history.filter(({ name, passes }) => !met.has(name) && passes?.length);
  const failures = seen.map(timeOf);
  const passes = streakOf(passTimes(seen, others), failures);
  const sessions = streakOf([...new Map(others.map(({ name, at }) => [name, at ?? ''])).values()], failures);
  const edited = new Set(others.flatMap(({ at = '', edited = [] }) => (at > lastSeen ? edited : [])));
  const changed = [...new Set([...committed, ...named.filter((path) => edited.has(baseName(path)))])];
  const hasPassed = passes.isUnusual && passes.length >= (changed.length > 0 ? 1 : PASSES_NEEDED);
  const hasVanished =
    (changed.length > 0 || passes.isUnusual) && sessions.isUnusual && sessions.length >= SESSIONS_NEEDED;
  return {
    stopped: hasPassed || hasVanished,
    lastSeen,
    sessionsSince: sessions.length,
    passedIn: passes.length,
    longestPause: passes.longestPause,
    changed,
  };
}
