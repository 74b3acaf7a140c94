import { isSameFailure } from '../rules/tally.js';
import { type QueuedReport, readQueue, removeQueued } from './queue.js';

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
