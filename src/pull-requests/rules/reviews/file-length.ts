import { type PatchLine, parsePatch } from '../../../model/patch.js';
import type { ChangedFile } from '../../../model/pull-request.js';

/** Git shows this many lines after a change, unless the file ends first. */
const CONTEXT_LINES = 3;
/** In a file of unknown length, a line further than this past the patch is not taken on trust. */
const TRUSTED_REACH = 1000;

const lastLineOf = (lines: PatchLine[]): number => lines.findLast(({ kind }) => kind !== 'removed')?.line ?? 0;

/** Whether only the file itself can show that it has this line. */
export function needsReading({ status, patch = '' }: ChangedFile, line: number): boolean {
  return status !== 'added' && status !== 'removed' && line > lastLineOf(parsePatch(patch));
}

/** The last line that a reviewer can cite in a file, whose `length` is known if it was read. */
export function lastCitableLine({ status, additions, deletions, patch }: ChangedFile, length?: number): number {
  // A reviewer may number a removed line as the old file did.
  if (length !== undefined) return length + Math.max(0, deletions - additions);
  const lines = parsePatch(patch ?? '');
  // A count of 0 means that it was not given.
  if (status === 'removed') return deletions || Infinity;
  if (status === 'added') return Math.max(additions, patch ? lastLineOf(lines) : 0) || Infinity;
  if (!patch) return Infinity;
  const hasContext = lines.some(({ kind }) => kind === 'context');
  const showsEnd = hasContext && lines.slice(-CONTEXT_LINES).some(({ kind }) => kind !== 'context');
  return lastLineOf(lines) + Math.max(0, deletions - additions) + (showsEnd ? 0 : TRUSTED_REACH);
}
