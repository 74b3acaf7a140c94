import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { objectOr } from '../../model/api-shapes.js';
import type { FailureReport } from '../../model/failure-report.js';
import { isSameFailure } from '../rules/fingerprint.js';
import type { Occurrence } from '../rules/tally.js';
import { parseObject } from '../rules/tool-output.js';
import { PRIVATE_FOLDER, stateFolder } from './state.js';
import { writeWhole } from './write-whole.js';

const QUEUE_FORMAT = 1;
const LOCK_STALE_MS = 10_000;

export interface Destination {
  /** `owner/repo`; absent where the clone had no `origin`. */
  repo?: string;
  /** Known where a remote or a URL named the repository. */
  host?: string;
}

/** A report that is not filed yet. Each has a file of its own, named by its id. */
export interface QueuedReport extends Occurrence, Destination {
  report: FailureReport;
  /** The key of the clone that it came from. */
  clone: string;
  /** Why its last delivery failed. Absent where none was set up. */
  problem?: string;
}

const fileOf = (id: string): string => stateFolder('queue', `${id}.json`);

export function saveQueued(entry: QueuedReport): Promise<void> {
  return writeWhole(fileOf(entry.id), JSON.stringify({ v: QUEUE_FORMAT, ...entry }, null, 2));
}

export function removeQueued(id: string): Promise<void> {
  return rm(fileOf(id), { force: true });
}

function toEntry(id: string, text: string): QueuedReport | undefined {
  const { v, ...json } = parseObject(text);
  const { type, title, body, fingerprint } = objectOr(json.report);
  const isWhole = [type, title, body, fingerprint, json.seenAt, json.clone].every((field) => typeof field === 'string');
  return v === QUEUE_FORMAT && isWhole ? ({ ...json, id } as unknown as QueuedReport) : undefined;
}

/** Oldest first. A file that is damaged, or of a later format, is named and left where it is. */
export async function readQueue(): Promise<{ entries: QueuedReport[]; unreadable: string[] }> {
  const entries: QueuedReport[] = [];
  const unreadable: string[] = [];
  const names = await readdir(stateFolder('queue')).catch((): string[] => []);
  for (const id of names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -'.json'.length))) {
    const text = await readFile(fileOf(id), 'utf8').catch(({ code }: NodeJS.ErrnoException) =>
      code === 'ENOENT' ? undefined : '',
    );
    const entry = toEntry(id, text ?? '');
    if (entry) entries.push(entry);
    else if (text !== undefined) unreadable.push(fileOf(id));
  }
  return { entries: entries.sort((a, b) => a.seenAt.localeCompare(b.seenAt)), unreadable };
}

/** Lets one process on this machine deliver at a time. A dead process's lock is taken over. */
export async function withQueueLock<T>(work: () => Promise<T>): Promise<T> {
  const options = { stale: LOCK_STALE_MS, onCompromised() {} };
  let release: (() => Promise<void>) | undefined;
  while (!release) {
    try {
      await mkdir(stateFolder('queue'), PRIVATE_FOLDER);
      release = await lock(stateFolder('queue'), options);
    } catch (error) {
      // A state folder that cannot be written must not stop a delivery.
      if ((error as NodeJS.ErrnoException).code !== 'ELOCKED') return work();
      await sleep(200);
    }
  }
  try {
    return await work();
  } finally {
    await release().catch(() => {});
  }
}

function supersedes({ report }: QueuedReport, { report: older, seenAt, problem }: QueuedReport): boolean {
  // A report that a person wrote counts no sessions.
  if (!older.sessions) return false;
  if (report.status === 'stopped') return (older.lastSeen ?? seenAt.slice(0, 10)) <= (report.lastSeen ?? '');
  if (older.status === 'stopped') return true;
  return older.sessions < (report.sessions ?? 1) && older.type === report.type && !problem;
}

/** Removes the queued reports that `entry` outdates: it counts their sessions too, or says that their failure has stopped. */
export async function dropSuperseded(entry: QueuedReport): Promise<void> {
  for (const older of (await readQueue()).entries) {
    const isSame =
      older.clone === entry.clone && older.repo === entry.repo && isSameFailure(older.report, entry.report);
    if (isSame && older.id !== entry.id && supersedes(entry, older)) await removeQueued(older.id);
  }
}
