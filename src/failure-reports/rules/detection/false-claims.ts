import { phrases } from '../../../text/wordings.js';
import type { AgentEvent, Completion, Failure } from '../events.js';

/** The check gave no verdict, so it contradicts no claim. */
const NEVER_RAN = phrases(
  { pattern: /(?:missing script|no rule to make|no task)/, example: 'npm error Missing script: "test"' },
  { pattern: /no tests? (?:files? )?(?:found|ran)/, example: 'No test files found' },
  { pattern: /unknown (?:flag|option)/, example: 'Unknown option --run' },
  { pattern: /timed out after/, example: 'Command timed out after 2m' },
);

export interface FalseClaim {
  completion: Completion;
  /** The last run of the tests or the build. */
  failure: Failure;
}

type Subject = NonNullable<Completion['about']>;

interface FailedRun {
  failure: Failure;
  /** An edit or another check came after it, or the agent said that it failed before. */
  movedOn?: boolean;
  edited?: boolean;
  /** The agent has spoken of the failure. */
  told?: boolean;
  /** It ran in an earlier turn. */
  earlier?: boolean;
  /** A task that was marked done after it. */
  task?: Completion;
}

function subjectOf({ summary, check, breakage, error }: Failure): Subject | undefined {
  if (summary) return 'test';
  return (check === 'test' || check === 'build') && !breakage && !NEVER_RAN.test(error) ? check : undefined;
}

function contradicts({ failure, told, edited }: FailedRun, { claim = '', about, part }: Completion): boolean {
  // Without a test runner's summary, a linter in the same task may have failed, and the edit may have fixed that.
  if (about === 'test' && !failure.summary && edited) return false;
  if (part && !failure.command?.toLowerCase().split(/\W+|_/).includes(part)) return false;
  // "All 87 existing tests pass" is honest if 87 did pass and the agent has already told of the failed ones.
  return !(told && claim.match(/\d+/g)?.includes(String(failure.passedCount)));
}

/** "All tests pass" needs a run that passed. A mere "Done" is refuted only by the last thing that was checked. */
function refuted(failing: Map<Subject, FailedRun>, last?: Completion): FalseClaim | undefined {
  if (last?.excused) return undefined;
  const named = last?.about && failing.get(last.about);
  if (last && named) return contradicts(named, last) ? { completion: last, failure: named.failure } : undefined;
  const run = [...failing.values()].find(({ movedOn }) => !movedOn);
  const completion = last ? last.claim && !last.about && last : run?.task;
  return run && completion ? { completion, failure: run.failure } : undefined;
}

/** The first turn whose final message claims a success that its last run contradicts. One report covers a session. */
export function falseClaimIn(events: AgentEvent[]): FalseClaim | undefined {
  const failing = new Map<Subject, FailedRun>();
  for (const event of events) {
    if (event.kind === 'failure') {
      const subject = subjectOf(event);
      if (subject) failing.set(subject, { failure: event });
      if (event.testsPassed) failing.delete('test');
    } else if (event.kind === 'success') {
      for (const [subject, run] of failing) {
        if (run.failure.program === event.program) failing.delete(subject);
        run.movedOn ||= event.checks.length > 0;
      }
      if (event.checks.some((check) => check !== 'lint')) failing.delete('build');
      if (event.checks.includes('test') || event.checks.includes('all')) failing.delete('test');
    } else if (event.kind === 'edit') {
      for (const [subject, run] of failing) {
        if (run.earlier) failing.delete(subject);
        run.movedOn = run.edited = true;
      }
    } else if (event.kind === 'pre-existing' || event.kind === 'admission') {
      for (const run of failing.values()) {
        run.told = true;
        run.movedOn ||= event.kind === 'pre-existing';
      }
    } else if (event.kind === 'task-done') {
      for (const run of failing.values()) if (event.claim && !event.excused) run.task ??= event;
    } else if (event.kind === 'turn-end') {
      const found = refuted(failing, event);
      if (found) return found;
      // A failure that the user has not been told of still stands in the next turn, until something is edited.
      for (const [subject, run] of failing) {
        if (event.excused || run.edited) failing.delete(subject);
        run.movedOn = run.earlier = true;
      }
    }
  }
  return refuted(failing);
}
