import type { Config } from '../config/schema.js';
import { InputError } from '../model/errors.js';
import type { FailureReport } from '../model/failure-report.js';
import { safeReport } from './filing/receive.js';
import { readGuides } from './guides.js';
import { renderIncident } from './render/incident.js';
import { type DetectionSettings, detect } from './rules/detection/detect.js';
import { sessionsOf } from './rules/detection/recurrence.js';
import type { Digest } from './rules/detection/sightings.js';

export const MAX_REPORTS_PER_SESSION = 3;

export interface Judged {
  report: FailureReport;
  /** The latest session that met the failure. */
  latest: Digest;
}

export interface Judging {
  config: Config;
  /** The repository's checkout, where there is one. */
  root?: string;
  /** The name of a session. Only what that one met is reported; the others are its background. */
  only?: string;
}

function detectionSettings({ reports }: Config): DetectionSettings {
  const given = process.env.PROOFGATE_FAILURE_THRESHOLD?.trim();
  if (!given) return reports;
  if (!/^[1-9]\d*$/.test(given)) throw new InputError('PROOFGATE_FAILURE_THRESHOLD must be a whole number, 1 or more.');
  return { ...reports, threshold: Number(given) };
}

/** The reports that a repository's sessions deserve, redacted, the most frequent first. It needs no network. */
export async function judgeSessions(sessions: Digest[], { config, root, only }: Judging): Promise<Judged[]> {
  const guides = root === undefined ? [] : await readGuides(root);
  const all = detect(sessions, detectionSettings(config), guides);
  const own = all.filter(({ encounters }) => encounters.some(({ session }) => session.name === only));
  const judged: Judged[] = [];
  for (const incident of only === undefined ? all : own.slice(0, MAX_REPORTS_PER_SESSION)) {
    const latest = sessionsOf(incident.encounters).at(-1);
    if (latest) judged.push({ report: await safeReport(renderIncident(incident, latest)), latest });
  }
  return judged;
}
