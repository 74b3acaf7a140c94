import type { Config } from '../../config/schema.js';
import { flushQueue, repositoryOf, type Sender, toQueued } from '../delivery/deliver.js';
import { type QueuedReport, saveQueued } from '../delivery/queue.js';
import type { Clone } from '../delivery/state.js';
import { loadTranscript, reportsFromSession } from '../report-transcript.js';
import { brokenTooling, MAX_REPORTS_PER_SESSION } from '../rules/detection/detect.js';
import type { AgentEvent, Failure } from '../rules/events.js';
import { AGENT_NAMES } from '../rules/hook-payload.js';
import { mayFileDirectly } from './consent.js';
import { appendRecord } from './session-log.js';
import { clearOldSessions, type RecordedSession, readSessions, toolingOutside } from './sessions.js';

/** After this long without an event, a session is taken to have died without its end. */
const IDLE_MS = 2 * 3_600_000;

const isFailure = (event: AgentEvent): event is Failure => event.kind === 'failure';

/** No hook fires for an unknown skill, and Codex tells its hooks no exit codes. The transcript has both. */
async function addWhatHooksMissed(session: RecordedSession, path: string): Promise<void> {
  const transcript = await loadTranscript(path).catch(() => undefined);
  if (!transcript) return;
  const heard = new Set(session.events.filter(isFailure).map(({ id }) => id));
  // Without ids, what the hooks heard cannot be told from what they missed.
  const missed = heard.has(undefined) ? [] : brokenTooling(transcript.events).filter(({ id }) => !heard.has(id));
  const isDeaf = heard.size === 0 || session.agent === AGENT_NAMES.codex;
  const events = isDeaf && transcript.events.some(isFailure) ? transcript.events : missed;
  appendRecord(session.address, { version: transcript.version, events });
}

async function queueReports(
  session: RecordedSession,
  all: RecordedSession[],
  config: Config,
  sender: Sender,
): Promise<QueuedReport[]> {
  const { address, events, reported } = session;
  // A session that is resumed ends more than once.
  const reports = (await reportsFromSession(session, config, toolingOutside(address.session, all)))
    .filter(({ fingerprint }) => !reported.includes(fingerprint))
    .slice(0, Math.max(0, MAX_REPORTS_PER_SESSION - reported.length));
  const entries = reports.map((report) => toQueued(report, address.session, sender));
  for (const entry of entries) await saveQueued(entry);
  appendRecord(address, {
    settled: { through: events.length, fingerprints: reports.map(({ fingerprint }) => fingerprint) },
  });
  return entries;
}

export interface Settlement {
  clone: Clone;
  config: Config;
  /** The name of the session that has just ended, if one has. */
  ended?: string;
  transcript?: string;
}

/** The work that hooks leave to a detached process: judges the sessions that are over, and delivers their reports. */
export async function settleSessions({ clone, config, ended, transcript }: Settlement): Promise<void> {
  await clearOldSessions();
  const findEnded = (all: RecordedSession[]): RecordedSession | undefined =>
    all.find(({ address }) => address.session === ended);
  const own = findEnded(await readSessions(clone.key));
  if (own && transcript) await addWhatHooksMissed(own, transcript);

  const sessions = await readSessions(clone.key);
  // A session that stayed silent for the whole life of a later one is over too.
  const silentSince = Math.max(Date.now() - IDLE_MS, own?.startedAt ?? 0);
  const sender = { clone, repo: await repositoryOf(clone), direct: await mayFileDirectly(clone.root) };
  const fresh = new Set<string>();
  for (const session of sessions) {
    const isOver = session.address.session === ended || session.activeAt < silentSince;
    if (!isOver || session.events.length <= session.settledThrough) continue;
    for (const { id } of await queueReports(session, sessions, config, sender)) fresh.add(id);
  }
  // What was queued while no delivery was set up is sent only when its owner asks for it.
  const isRetry = (entry: QueuedReport): boolean =>
    Boolean(entry.problem) && entry.clone === clone.key && entry.repo === sender.repo;
  await flushQueue(sender, (entry) => fresh.has(entry.id) || isRetry(entry));
}
