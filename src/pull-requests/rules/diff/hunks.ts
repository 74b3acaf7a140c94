import type { PatchLine } from '../../../model/patch.js';
import { clip } from '../../../text/text.js';

/** A patch's lines, in runs that are next to each other in the file. */
export function hunksOf(lines: readonly PatchLine[]): PatchLine[][] {
  const hunks: PatchLine[][] = [];
  let next: number | undefined;
  for (const line of lines) {
    if (line.line !== next) hunks.push([]);
    hunks.at(-1)?.push(line);
    next = line.kind === 'removed' ? line.line : line.line + 1;
  }
  return hunks;
}

export const before = (hunk: readonly PatchLine[]): PatchLine[] => hunk.filter(({ kind }) => kind !== 'added');
export const after = (hunk: readonly PatchLine[]): PatchLine[] => hunk.filter(({ kind }) => kind !== 'removed');

export const indentOf = (text: string): number => text.length - text.trimStart().length;

/** The lines that one run of removed and added lines swaps. */
export interface LineSwap {
  removed: PatchLine[];
  added: PatchLine[];
}

export function changesOf(hunk: readonly PatchLine[]): LineSwap[] {
  const changes: LineSwap[] = [];
  for (const [at, line] of hunk.entries()) {
    if (line.kind === 'context') continue;
    if ((hunk[at - 1]?.kind ?? 'context') === 'context') changes.push({ removed: [], added: [] });
    changes.at(-1)?.[line.kind].push(line);
  }
  return changes;
}

const MAX_QUOTE_CHARS = 120;

/** A line of a file, as code in a finding. */
export function quoteLine(text: string): string {
  return `\`${clip(text.trim().replaceAll('`', "'"), MAX_QUOTE_CHARS)}\``;
}
