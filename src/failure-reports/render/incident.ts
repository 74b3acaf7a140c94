import type { FailureReport } from '../../model/failure-report.js';
import type { Incident } from '../rules/detection/detect.js';
import { sessionsOf } from '../rules/detection/recurrence.js';
import type { Status } from '../rules/detection/status.js';
import { shortTitle } from '../rules/draft.js';
import type { SessionOrigin } from '../rules/events.js';
import { renderReport } from './body.js';
import { contentOf } from './incident-draft.js';
import { agentOf, dayOf } from './incident-words.js';
import { describeStatus } from './status.js';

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
