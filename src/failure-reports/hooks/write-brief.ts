import { rm } from 'node:fs/promises';
import type { Clone } from '../delivery/state.js';
import { writeWhole } from '../delivery/write-whole.js';
import { readGuides } from '../guides.js';
import type { TrackedIncident } from '../judge-sessions.js';
import { renderBrief } from '../render/brief.js';
import { lessonsIn } from '../rules/detection/lessons.js';
import type { Digest } from '../rules/detection/sightings.js';
import { BRIEF_FORMAT, briefFile } from './brief.js';

/** Stores what the clone's next session will be told, and gives its lines. `tracked` are the incidents of `history`. */
export async function writeBrief(clone: Clone, history: Digest[], tracked: TrackedIncident[]): Promise<string[]> {
  const incidents = tracked.map(({ incident }) => incident);
  const active = tracked.filter(({ status }) => !status.stopped).map(({ incident }) => incident);
  const lines = await renderBrief(lessonsIn(history, incidents, active, await readGuides(clone.root)));
  if (lines.length === 0) await rm(briefFile(clone.key), { force: true });
  else await writeWhole(briefFile(clone.key), JSON.stringify({ v: BRIEF_FORMAT, text: lines.join('\n') }));
  return lines;
}
