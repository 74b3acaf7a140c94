import type { Config } from '../config/schema.js';
import { InputError } from '../model/errors.js';
import type { FailureReport } from '../model/failure-report.js';
import { changesSince } from './changed-files.js';
import { safeReport } from './filing/receive.js';
import { readGuides } from './guides.js';
import { renderIncident } from './render/incident.js';
import { type DetectionSettings, detect, type Incident } from './rules/detection/detect.js';
import { sessionsOf } from './rules/detection/recurrence.js';
import type { Digest } from './rules/detection/sightings.js';
import { namedFiles, type Status, statusOf } from './rules/detection/status.js';

export const MAX_REPORTS_PER_SESSION = 3;

export interface JudgedFailure {
  report: FailureReport;
  /** The latest session that met the failure. */
  latest: Digest;
}

export interface Judging {
  config: Config;
  /** The repository's checkout, where there is one. */
  root?: string;
  /** The name of a session. Only failures that it had are reported. The other sessions serve as evidence. */
  only?: string;
}

function detectionSettings({ reports }: Config): DetectionSettings {
  const given = process.env.PROOFGATE_FAILURE_THRESHOLD?.trim();
  if (!given) return reports;
  if (!/^[1-9]\d*$/.test(given)) throw new InputError('PROOFGATE_FAILURE_THRESHOLD must be a whole number, 1 or more.');
  return { ...reports, threshold: Number(given) };
}

/** An incident, and what has become of it. */
export interface TrackedIncident {
  incident: Incident;
  status: Status;
  /** The files that it names and that no commit has changed since it was last seen. */
  unchanged: string[];
}

/** What deserves a report in a repository's sessions, the most frequent first. It needs no network. */
export async function trackIncidents(sessions: Digest[], { config, root }: Judging): Promise<TrackedIncident[]> {
  const guides = root === undefined ? [] : await readGuides(root);
  const tracked: TrackedIncident[] = [];
  for (const incident of detect(sessions, detectionSettings(config), guides)) {
    const { changed, unchanged } = await changesSince(incident, guides, root);
    tracked.push({ incident, status: statusOf(incident.seen, sessions, namedFiles(incident), changed), unchanged });
  }
  return tracked;
}

export function metBy(tracked: TrackedIncident[], name: string): TrackedIncident[] {
  return tracked
    .filter(({ incident }) => incident.encounters.some(({ session }) => session.name === name))
    .slice(0, MAX_REPORTS_PER_SESSION);
}

/** The reports are redacted. */
export async function writeReports(tracked: TrackedIncident[]): Promise<JudgedFailure[]> {
  const judged: JudgedFailure[] = [];
  for (const { incident, status, unchanged } of tracked) {
    const latest = sessionsOf(incident.encounters).at(-1);
    if (latest) judged.push({ report: await safeReport(renderIncident(incident, latest, status, unchanged)), latest });
  }
  return judged;
}

/** The reports that a repository's sessions deserve, the most frequent first. */
export async function judgeSessions(sessions: Digest[], judging: Judging): Promise<JudgedFailure[]> {
  const tracked = await trackIncidents(sessions, judging);
  return writeReports(judging.only === undefined ? tracked : metBy(tracked, judging.only));
}
