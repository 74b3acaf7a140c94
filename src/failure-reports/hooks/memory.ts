import { readdir, readFile, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { MEMORY_KEPT_MS, stateFolder } from '../delivery/state.js';
import { writeWhole } from '../delivery/write-whole.js';
import type { Digest } from '../rules/detection/sightings.js';
import { parseObject } from '../rules/tool-output.js';

const MEMORY_FORMAT = 1;
const HOUR_MS = 3_600_000;
export const EVENTS_KEPT_MS = 48 * HOUR_MS;
/** For one clone. Past this, the oldest sessions are forgotten. */
const DIGESTS_KEPT_BYTES = 10_000_000;

export const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

/** A folder's files, newest first, parted into those within the limits and the rest. */
async function splitByAgeAndSize(
  folder: string,
  keptMs: number,
  keptBytes: number,
): Promise<Record<'kept' | 'old', string[]>> {
  const files = [];
  for (const path of (await namesIn(folder)).map((name) => join(folder, name))) {
    const stats = await stat(path).catch(() => undefined);
    if (stats?.isFile()) files.push({ path, changedAt: stats.mtimeMs, size: stats.size });
  }
  const sorted: Record<'kept' | 'old', string[]> = { kept: [], old: [] };
  let bytes = 0;
  for (const { path, changedAt, size } of files.sort((a, b) => b.changedAt - a.changedAt)) {
    bytes += size;
    sorted[changedAt < Date.now() - keptMs || bytes > keptBytes ? 'old' : 'kept'].push(path);
  }
  return sorted;
}

/**
 * Replaces what was remembered of that session. Sessions without a failure are kept too, since they show what passes.
 */
export async function remember(clone: string, session: Digest): Promise<void> {
  await writeWhole(
    stateFolder('memory', clone, `${session.name}.json`),
    JSON.stringify({ v: MEMORY_FORMAT, ...session }),
  );
}

/** A clone's sessions of the last six weeks, oldest first. Damaged files and those of another format are skipped. */
export async function recall(clone: string): Promise<Digest[]> {
  const { kept } = await splitByAgeAndSize(stateFolder('memory', clone), MEMORY_KEPT_MS, DIGESTS_KEPT_BYTES);
  const sessions: Digest[] = [];
  for (const path of kept.filter((name) => name.endsWith('.json')).reverse()) {
    const { v, ...session } = parseObject(await readFile(path, 'utf8').catch(() => ''));
    if (v === MEMORY_FORMAT && Array.isArray(session.sightings)) sessions.push(session as unknown as Digest);
  }
  return sessions;
}

/** Deletes the old sessions of every clone, since a clone that is no longer used runs no hook to do so. */
export async function forgetOldSessions(): Promise<void> {
  const stores = [
    ['sessions', EVENTS_KEPT_MS, Number.POSITIVE_INFINITY],
    ['memory', MEMORY_KEPT_MS, DIGESTS_KEPT_BYTES],
  ] as const;
  for (const [store, keptMs, keptBytes] of stores) {
    for (const clone of await namesIn(stateFolder(store))) {
      const { old } = await splitByAgeAndSize(stateFolder(store, clone), keptMs, keptBytes);
      for (const path of old) await rm(path, { force: true });
    }
  }
}
