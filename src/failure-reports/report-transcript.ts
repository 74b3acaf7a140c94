import { homedir } from 'node:os';
import type { Config } from '../config/schema.js';
import { readLines } from '../files/files.js';
import { InputError } from '../model/errors.js';
import type { FailureReport } from '../model/failure-report.js';
import { safeReport } from './filing/receive.js';
import { renderReport } from './render/body.js';
import { draftIncident } from './render/incident-draft.js';
import { type DetectionSettings, detect } from './rules/detection/detect.js';
import type { Failure, Session } from './rules/events.js';
import { readTranscript } from './rules/transcripts/read.js';

function detectionSettings({ reports }: Config): DetectionSettings {
  const given = process.env.PROOFGATE_FAILURE_THRESHOLD?.trim();
  if (!given) return reports;
  if (!/^[1-9]\d*$/.test(given)) throw new InputError('PROOFGATE_FAILURE_THRESHOLD must be a whole number, 1 or more.');
  return { ...reports, threshold: Number(given) };
}

/** `earlier` is the broken tooling that other sessions met. */
export function reportsFromSession(
  session: Session,
  config: Config,
  earlier: Failure[] = [],
): Promise<FailureReport[]> {
  const today = new Date().toISOString().slice(0, 10);
  const incidents = detect(session.events, detectionSettings(config), earlier);
  return Promise.all(incidents.map((incident) => safeReport(renderReport(draftIncident(incident, session, today)))));
}

export async function loadTranscript(path: string): Promise<Session> {
  const session = await readTranscript(readLines(path), homedir());
  if (session) return session;
  throw new InputError(
    `${path} holds no record of a known transcript format: Claude Code, claude-code-action, a Codex rollout or \`codex exec --json\`.`,
  );
}

/** The reports that an agent's run deserves, redacted. It needs no network. */
export async function reportsFromTranscript(path: string, config: Config): Promise<FailureReport[]> {
  return reportsFromSession(await loadTranscript(path), config);
}
