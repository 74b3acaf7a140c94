import type { FailureReport } from '../../model/failure-report.js';
import { inlineCode } from '../../text/escape.js';
import { plural, whole } from '../../text/text.js';
import type { Incident } from '../rules/detection/detect.js';
import { sessionsOf } from '../rules/detection/recurrence.js';
import type { Status } from '../rules/detection/status.js';
import { shortTitle } from '../rules/draft.js';
import type { Failure, SessionOrigin } from '../rules/events.js';
import { renderReport } from './body.js';
import { contentOf } from './incident-draft.js';
import { agentOf, dayOf, subjectOf } from './incident-words.js';

function describeRuns({ sessionsSince, passedIn }: Status, failure: Failure): string {
  if (sessionsSince === 0) return 'No later session is known.';
  const later = sessionsSince === 1 ? 'the one session since' : `the ${plural(sessionsSince, 'session')} since`;
  if (passedIn === 0) return `In ${later}, ${subjectOf(failure)} was not seen to pass.`;
  const share = sessionsSince === 1 ? '' : passedIn === sessionsSince ? 'all of ' : `${whole(passedIn)} of `;
  return `In ${share}${later}, ${subjectOf(failure)} ${failure.hook ? 'did not fail' : 'passed'}.`;
}

const listed = (paths: string[]): string => paths.map(inlineCode).join(', ');

/** What is known of the time since a failure was last seen. `unchanged` are the named files that no commit has touched. */
function describeStatus(status: Status, failure: Failure, unchanged: string[]): string {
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

/** Says only what was observed. `latest` is the last session that met the failure. */
export function renderIncident(
  incident: Incident,
  latest: SessionOrigin,
  status: Status,
  unchanged: string[],
): FailureReport {
  const sessions = sessionsOf(incident.encounters);
  const content = contentOf(incident, latest);
  const [fingerprint, ...aliases] = incident.fingerprints;
  const source = sessions.length === 1 ? 'a session' : `${sessions.length} sessions, the latest`;
  const day = dayOf(latest);
  const origin = `Reported automatically by Proofgate from ${source} of ${agentOf(latest)}${day ? ` on ${day}` : ''}.`;
  const statusReason = describeStatus(status, incident.failure, unchanged);
  const statusText = `**${status.stopped ? 'Stopped' : 'Active'}.** ${statusReason}`;
  return {
    ...renderReport({ ...content, title: shortTitle(content.title), fingerprint, status: statusText, origin }),
    sessions: sessions.length,
    since: dayOf(sessions[0]),
    lastSeen: status.lastSeen?.slice(0, 10),
    status: status.stopped ? 'stopped' : 'active',
    statusReason,
    aliases: aliases.length > 0 ? aliases : undefined,
  };
}
