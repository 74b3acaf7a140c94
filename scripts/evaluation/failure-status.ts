import { DEFAULTS } from '../../src/config/schema.js';
import { detect, type Incident, inOrderOfTime } from '../../src/failure-reports/rules/detection/detect.js';
import type { Digest } from '../../src/failure-reports/rules/detection/sightings.js';
import { lastSeenOf, namedFiles, statusOf } from '../../src/failure-reports/rules/detection/status.js';

/** Whether the incident was called stopped after some session, and whether it was seen again after that. */
function replay(incident: Incident, sessions: Digest[]): { stopped: boolean; returned: boolean } {
  const known = new Set<Digest>();
  for (const session of sessions) {
    known.add(session);
    const seen = incident.seen.filter((encounter) => known.has(encounter.session));
    const reported = incident.encounters.filter((encounter) => known.has(encounter.session));
    const metIn = new Set(reported.map(({ session }) => session.name)).size;
    if (metIn < (incident.kind === 'recurring' ? 3 : 1)) continue;
    if (statusOf(seen, [...known], namedFiles(incident)).stopped)
      return { stopped: true, returned: lastSeenOf(seen) !== lastSeenOf(incident.seen) };
  }
  return { stopped: false, returned: false };
}

/** Replays a history session by session, without a checkout. Gives the failures called stopped, and those that came back. */
export function measureStops(history: Digest[]): [stopped: number, returned: number] {
  const sessions = inOrderOfTime(history);
  const outcomes = detect(sessions, DEFAULTS.config.reports).map((incident) => replay(incident, sessions));
  return [outcomes.filter(({ stopped }) => stopped).length, outcomes.filter(({ returned }) => returned).length];
}
