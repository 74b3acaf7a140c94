import type { Config } from '../config/schema.js';
import { InputError } from '../model/errors.js';
import type { FailureReport } from '../model/failure-report.js';
import { canDeliver, deliver, destinationOf, type Sender, toQueued } from './delivery/deliver.js';
import type { Delivered } from './delivery/outcome.js';
import type { QueuedReport } from './delivery/queue.js';
import { dropSuperseded } from './delivery/queue.js';
import { nameFor } from './delivery/state.js';
import type { SessionHistory } from './history.js';
import { forgetOldSessions, recall, remember } from './hooks/memory.js';
import { markPassedOn, newStopNotices, toStopNotice } from './hooks/stop-notices.js';
import { writeBrief } from './hooks/write-brief.js';
import { type JudgedFailure, metBy, trackIncidents, writeReports } from './judge-sessions.js';
import type { Digest } from './rules/detection/sightings.js';

export interface ReportSessionsOptions {
  dryRun?: boolean;
  /** The starts of the fingerprints of the reports that are wanted. All are, when absent. */
  only?: string[];
}

function chosen<T extends { report: FailureReport }>(all: T[], ids: string[] | undefined): T[] {
  const has = (id: string) => (each: T) => each.report.fingerprint.startsWith(id.toLowerCase());
  const unknown = ids?.find((id) => !id || all.filter(has(id)).length !== 1);
  if (unknown !== undefined) throw new InputError(`"${unknown}" is not the id of one report. --dry-run lists the ids.`);
  return ids ? all.filter((each) => ids.some((id) => has(id)(each))) : all;
}

function toEntry(judged: JudgedFailure, sender: Sender, single?: Digest): QueuedReport {
  const { report, latest } = judged;
  if (report.status === 'stopped') return toStopNotice(judged, sender);
  const queued = toQueued(report, (single ?? latest).name, sender);
  // Dated by the session, so that an old transcript does not reopen an issue that was fixed since.
  return single || !latest.at ? queued : { ...queued, seenAt: latest.at };
}

async function deliverAll(entries: QueuedReport[], sender: Sender): Promise<Delivered[]> {
  const notices = entries.filter(({ report }) => report.status === 'stopped');
  for (const notice of notices) await dropSuperseded(notice).catch(() => {});
  if (notices.length === 0 || (await canDeliver(sender))) return deliver(entries, sender);
  const active = entries.filter((entry) => !notices.includes(entry));
  const unsent = notices.map(({ report }): Delivered => ({ report, delivery: { via: 'none' } }));
  return [...(await deliver(active, sender)), ...unsent];
}

/** A folder is judged by itself. One transcript is judged as a hook would, with the sessions that are remembered. */
export async function reportSessions(
  { isFolder, sessions }: SessionHistory,
  config: Config,
  sender: Sender,
  { dryRun, only }: ReportSessionsOptions = {},
): Promise<Delivered[]> {
  const { repo: origin } = await destinationOf(sender.clone);
  const otherRepo = sender.repo === origin ? undefined : sender.repo;
  const store = otherRepo ? nameFor(otherRepo) : sender.clone.key;
  const single = isFolder ? undefined : sessions[0];
  const earlier = single ? (await recall(store)).filter(({ name }) => name !== single.name) : [];
  const history = [...earlier, ...sessions];
  const tracked = await trackIncidents(history, { config, root: otherRepo && origin ? undefined : sender.clone.root });
  const own = single ? metBy(tracked, single.name) : tracked;
  const others = tracked.filter((each) => !own.includes(each));
  const wanted = [
    ...(await writeReports(own)).map((judged) => toEntry(judged, sender, single)),
    ...(await newStopNotices(store, others, sender)),
  ];
  const entries = chosen(wanted, only);
  if (dryRun) return entries.map(({ report }) => ({ report }));
  const results = await deliverAll(entries, sender);
  if (!single) return results;
  try {
    await remember(store, single);
    for (const entry of entries) if (entry.report.status === 'stopped') await markPassedOn(store, entry);
    if (!otherRepo) await writeBrief(sender.clone, history, tracked);
    await forgetOldSessions();
  } catch {
    // Without a state folder, each transcript is judged on its own.
  }
  return results;
}
