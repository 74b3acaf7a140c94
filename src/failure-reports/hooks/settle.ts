import { homedir } from 'node:os';
import type { Config } from '../../config/schema.js';
import { destinationOf, flushQueue, mayFileDirectly, type Sender, toQueued } from '../delivery/deliver.js';
import { dropSuperseded, type QueuedReport, saveQueued } from '../delivery/queue.js';
import type { Clone } from '../delivery/state.js';
import { loadTranscript } from '../history.js';
import {
  MAX_REPORTS_PER_SESSION,
  metBy,
  type TrackedIncident,
  trackIncidents,
  writeReports,
} from '../judge-sessions.js';
import { type Digest, digest } from '../rules/detection/sightings.js';
import { fingerprintsOf } from '../rules/fingerprint.js';
import { mergeEvents } from '../rules/merge-events.js';
import { forgetOldSessions, recall, remember } from './memory.js';
import { type RecordedSession, readSessions } from './read-sessions.js';
import { appendRecord } from './session-log.js';
import { markPassedOn, newStopNotices } from './stop-notices.js';
import { writeBrief } from './write-brief.js';

/** After this long without an event, a session is taken to have died without its end. */
const IDLE_MS = 2 * 3_600_000;

async function digestOf(session: RecordedSession, given?: string): Promise<Digest> {
  const path = given || session.transcript?.replace(/^~/, homedir);
  const transcript = path ? await loadTranscript(path).catch(() => undefined) : undefined;
  const events = mergeEvents(session.events, transcript?.events ?? [], transcript?.rewound);
  return digest(session.address.session, { ...session, version: session.version ?? transcript?.version, events });
}

async function enqueue(entry: QueuedReport): Promise<void> {
  await saveQueued(entry);
  await dropSuperseded(entry);
}

async function queueReports(
  { address, events, reported }: RecordedSession,
  tracked: TrackedIncident[],
  sender: Sender,
): Promise<QueuedReport[]> {
  const active = tracked.filter(({ status }) => !status.stopped);
  // A session that is resumed ends more than once.
  const reports = (await writeReports(metBy(active, address.session)))
    .map(({ report }) => report)
    .filter((report) => !fingerprintsOf(report).some((fingerprint) => reported.includes(fingerprint)))
    .slice(0, Math.max(0, MAX_REPORTS_PER_SESSION - reported.length));
  const entries = reports.map((report) => toQueued(report, address.session, sender));
  for (const entry of entries) await enqueue(entry);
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
  await forgetOldSessions();
  const sessions = await readSessions(clone.key);
  const own = sessions.find(({ address }) => address.session === ended);
  // A session is also over if a later one started and ended while it had no event.
  const silentSince = Math.max(Date.now() - IDLE_MS, own?.startedAt ?? 0);
  const due = sessions.filter(
    (session) => session === own || (session.activeAt < silentSince && session.events.length > session.settledThrough),
  );
  for (const session of due)
    await remember(clone.key, await digestOf(session, session === own ? transcript : undefined));

  // Open sessions count too, as do those that the first release judged without storing a digest. Their passes are left
  // out: until its transcript is read, a session may hold failures that no hook reported.
  const fromHooks = sessions.map((session): Digest => ({ ...digest(session.address.session, session), passes: [] }));
  const history = [...new Map([...fromHooks, ...(await recall(clone.key))].map((each) => [each.name, each])).values()];
  const sender = { clone, ...(await destinationOf(clone)), direct: await mayFileDirectly(clone.root) };
  const tracked = await trackIncidents(history, { config, root: clone.root });
  // A brief that cannot be written must not hold up the reports.
  await writeBrief(clone, history, tracked).catch(() => {});
  const fresh = new Set<string>();
  for (const notice of await newStopNotices(clone.key, tracked, sender)) {
    await enqueue(notice);
    await markPassedOn(clone.key, notice);
    fresh.add(notice.id);
  }
  for (const session of due) for (const { id } of await queueReports(session, tracked, sender)) fresh.add(id);
  // Reports that were queued before delivery was set up are sent only when the user asks for it.
  const isRetry = (entry: QueuedReport): boolean =>
    Boolean(entry.problem) && entry.clone === clone.key && entry.repo === sender.repo;
  await flushQueue(sender, (entry) => fresh.has(entry.id) || isRetry(entry));
}
