import type { FailureReport } from '../../model/failure-report.js';
import type { Incident } from '../rules/detection/detect.js';
import { sessionsOf } from '../rules/detection/recurrence.js';
import { shortTitle } from '../rules/draft.js';
import type { Origin } from '../rules/events.js';
import { renderReport } from './body.js';
import { contentOf } from './incident-draft.js';
import { agentOf, dayOf } from './incident-words.js';

/** Says only what was observed. `latest` is the last session that met the failure. */
export function renderIncident(incident: Incident, latest: Origin): FailureReport {
  const sessions = sessionsOf(incident.encounters);
  const content = contentOf(incident, latest);
  const [fingerprint, ...aliases] = incident.fingerprints;
  const source = sessions.length === 1 ? 'a session' : `${sessions.length} sessions, the latest`;
  const day = dayOf(latest);
  const origin = `Reported automatically by Proofgate from ${source} of ${agentOf(latest)}${day ? ` on ${day}` : ''}.`;
  return {
    ...renderReport({ ...content, title: shortTitle(content.title), fingerprint, origin }),
    sessions: sessions.length,
    since: dayOf(sessions[0]),
    aliases: aliases.length > 0 ? aliases : undefined,
  };
}
