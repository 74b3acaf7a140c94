import { inlineCode } from '../../text/escape.js';
import { plural, whole } from '../../text/text.js';
import type { Status } from '../rules/detection/status.js';
import type { Failure } from '../rules/events.js';
import { subjectOf } from './incident-words.js';

function describeRuns({ sessionsSince, passedIn }: Status, failure: Failure): string {
  if (sessionsSince === 0) return 'No later session is known.';
  const later = sessionsSince === 1 ? 'the one session since' : `the ${plural(sessionsSince, 'session')} since`;
  if (passedIn === 0) return `In ${later}, ${subjectOf(failure)} was not seen to pass.`;
  const share = sessionsSince === 1 ? '' : passedIn === sessionsSince ? 'all of ' : `${whole(passedIn)} of `;
  return `In ${share}${later}, ${subjectOf(failure)} ${failure.hook ? 'did not fail' : 'passed'}.`;
}

const listed = (paths: string[]): string => paths.map(inlineCode).join(', ');

/** What is known of the time since a failure was last seen. `unchanged` are the named files that no commit has touched. */
export function describeStatus(status: Status, failure: Failure, unchanged: string[]): string {
  const { lastSeen, changed } = status;
  if (!lastSeen) return 'The sessions have no dates.';
  const files =
    changed.length > 0
      ? ` Changed since: ${listed(changed)}.`
      : unchanged.length > 0
        ? ` Not changed since: ${listed(unchanged)}.`
        : '';
  const mayReturn = !status.stopped && status.passedIn > 0 && status.longestPause > 0;
  const pause = mayReturn ? ` It has come back before, after ${plural(status.longestPause, 'such session')}.` : '';
  return `Last seen on ${lastSeen.slice(0, 10)}. ${describeRuns(status, failure)}${pause}${files}`;
}
