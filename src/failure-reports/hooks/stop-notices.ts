import { existsSync } from 'node:fs';
import { type Sender, toQueued } from '../delivery/deliver.js';
import type { QueuedReport } from '../delivery/queue.js';
import { stateFolder } from '../delivery/state.js';
import { writeWhole } from '../delivery/write-whole.js';
import { type JudgedFailure, type TrackedIncident, writeReports } from '../judge-sessions.js';

// A failure that has stopped stays in the memory for weeks. So that its issue is told only once, an empty file is
// stored when the notice has been queued.

const noteOf = (store: string, { id }: QueuedReport): string => stateFolder('memory', store, `${id}.stopped`);

/** It has an id of its own, so that it is not taken for a repeat of the failure's last report. */
export const toStopNotice = ({ report, latest }: JudgedFailure, sender: Sender): QueuedReport =>
  toQueued(report, `stopped after ${latest.name}`, sender);

/** The notices for those of the memory's incidents that have stopped, where none has been passed on yet. */
export async function newStopNotices(
  store: string,
  tracked: TrackedIncident[],
  sender: Sender,
): Promise<QueuedReport[]> {
  const stopped = await writeReports(tracked.filter(({ status }) => status.stopped));
  return stopped.map((judged) => toStopNotice(judged, sender)).filter((notice) => !existsSync(noteOf(store, notice)));
}

export const markPassedOn = (store: string, notice: QueuedReport): Promise<void> =>
  writeWhole(noteOf(store, notice), '');
