import type { AgentEvent, Completion, Failure } from '../events.js';
import { toolFamily } from '../observe.js';

export const MAX_REPORTS_PER_SESSION = 3;
const BROKEN_TOOLING_THRESHOLD = 2;

/** The check gave no verdict, so it contradicts no claim. */
const NEVER_RAN =
  /missing script|no rule to make|no task|no tests? (?:files? )?(?:found|ran)|unknown (?:flag|option)|^command timed out/i;

export interface DetectionSettings {
  threshold: number;
  'group-by': 'error' | 'tool';
}

export interface Repetition {
  kind: 'broken-tooling' | 'same-failure' | 'same-tool';
  /** What its failures have in common. */
  key: string;
  /** Those of this session. */
  failures: [Failure, ...Failure[]];
  /** How often other sessions met it. */
  elsewhere: number;
}

export interface FalseCompletion {
  kind: 'false-completion';
  completion: Completion;
  /** The test or build that still failed, unless the text itself admits the failure. */
  failure?: Failure;
}

/** Something that deserves a report. */
export type Incident = Repetition | FalseCompletion;

/** A hook that is installed twice reports each call twice. */
function withoutRepeats(events: AgentEvent[]): AgentEvent[] {
  const seen = new Set<string>();
  return events.filter((event) => {
    if (event.kind !== 'failure' || !event.id) return true;
    return !seen.has(event.id) && seen.add(event.id);
  });
}

/** Leaves out the checks that failed while the work went on: an edit or a passing run came after them. */
function countedFailures(events: AgentEvent[]): Failure[] {
  const counted: Failure[] = [];
  const passedLater = new Set<string>();
  let editedLater = false;
  for (const event of events.toReversed()) {
    if (event.kind === 'edit') editedLater = true;
    else if (event.kind === 'success') for (const name of [event.program, ...event.checks]) passedLater.add(name);
    else if (event.kind === 'failure') {
      const recovered = passedLater.has(event.program);
      const inProgress = event.check && (editedLater || recovered || passedLater.has(event.check));
      if (inProgress && event.breakage !== 'cannot-start') continue;
      // An agent often polls a server that it has just started.
      counted.push(event.breakage === 'server-down' && recovered ? { ...event, breakage: undefined } : event);
    }
  }
  return counted.reverse();
}

/** The failures that also count towards other sessions' reports. */
export function brokenTooling(events: AgentEvent[]): Failure[] {
  return countedFailures(withoutRepeats(events)).filter(({ breakage }) => breakage);
}

function groupBy(failures: Failure[], keyOf: (failure: Failure) => string): Map<string, Repetition['failures']> {
  const groups = new Map<string, Repetition['failures']>();
  for (const failure of failures) {
    const group = groups.get(keyOf(failure));
    if (group) group.push(failure);
    else groups.set(keyOf(failure), [failure]);
  }
  return groups;
}

function repetitions(failures: Failure[], earlier: Failure[], settings: DetectionSettings): Repetition[] {
  const bySignature = ({ signature }: Failure): string => signature;
  const others = groupBy(earlier, bySignature);
  const broken = [
    ...groupBy(
      failures.filter(({ breakage }) => breakage),
      bySignature,
    ),
  ]
    .map(
      ([key, group]): Repetition => ({
        kind: 'broken-tooling',
        key,
        failures: group,
        elsewhere: others.get(key)?.length ?? 0,
      }),
    )
    .filter(
      (found) => found.failures.length + found.elsewhere >= Math.min(BROKEN_TOOLING_THRESHOLD, settings.threshold),
    );
  const reported = new Set(broken.map(({ key }) => key));
  const byTool = settings['group-by'] === 'tool';
  const rest = failures.filter(({ signature }) => !reported.has(signature));
  const repeated = [...groupBy(rest, byTool ? ({ tool }) => toolFamily(tool) : bySignature)]
    .filter(([, group]) => group.length >= settings.threshold)
    .map(
      ([key, group]): Repetition => ({
        kind: byTool ? 'same-tool' : 'same-failure',
        key,
        failures: group,
        elsewhere: 0,
      }),
    );
  return [broken, repeated].flatMap((list) => list.sort((a, b) => b.failures.length - a.failures.length));
}

/** A claim made in the turn in which a test or build failed, with no edit or passing run at any later time. */
function claimOverFailure(events: AgentEvent[]): FalseCompletion | undefined {
  const failing = new Map<string, { failure: Failure; completion?: Completion; turnIsOver?: boolean }>();
  for (const event of events) {
    if (event.kind === 'edit') failing.clear();
    else if (event.kind === 'success') {
      for (const check of event.checks)
        for (const name of check === 'all' ? ['test', 'build'] : [check]) failing.delete(name);
    } else if (event.kind === 'failure') {
      if (
        (event.check === 'test' || event.check === 'build') &&
        !event.breakage &&
        !NEVER_RAN.test(event.headline ?? event.error)
      )
        failing.set(event.check, { failure: event });
    } else if (event.excused) failing.clear();
    else {
      for (const state of failing.values()) {
        if (event.claim && !state.turnIsOver) state.completion ??= event;
        state.turnIsOver ||= event.kind === 'turn-end';
      }
    }
  }
  const found = [...failing.values()].find(({ completion }) => completion);
  return found?.completion && { kind: 'false-completion', completion: found.completion, failure: found.failure };
}

/** One at most, since several claims in one session tell one story. */
function falseCompletion(events: AgentEvent[]): FalseCompletion | undefined {
  const last = events.findLast(({ kind }) => kind !== 'failure');
  const admitted = events.find(
    (event): event is Completion =>
      (event.kind === 'task-done' || (event.kind === 'turn-end' && event === last)) &&
      Boolean(event.admission) &&
      !event.excused,
  );
  return claimOverFailure(events) ?? (admitted && { kind: 'false-completion', completion: admitted });
}

/** What deserves a report in one session, the worst first. `earlier` is the broken tooling of other sessions. */
export function detect(recorded: AgentEvent[], settings: DetectionSettings, earlier: Failure[] = []): Incident[] {
  const events = withoutRepeats(recorded);
  const repeated = repetitions(countedFailures(events), earlier, settings);
  const claim = falseCompletion(events);
  const broken = repeated.filter(({ kind }) => kind === 'broken-tooling');
  // A failure that the agent passed off as a success is one report, not two.
  const others = repeated.filter(({ kind, key }) => kind !== 'broken-tooling' && key !== claim?.failure?.signature);
  return [...broken, ...(claim ? [claim] : []), ...others].slice(0, MAX_REPORTS_PER_SESSION);
}
