import { diffArrays } from 'diff';

/** The lines from `from` up to `to`, in each version. */
export interface Difference {
  before: { from: number; to: number };
  after: { from: number; to: number };
}

/** Finding the shortest diff takes the square of its length, so a longer one is cut at lines that both versions have once. */
const MAX_EDITS = 400;

function shortestDiff(before: string[], after: string[], span: Difference): Difference[] | undefined {
  const [old, now] = [before.slice(span.before.from, span.before.to), after.slice(span.after.from, span.after.to)];
  const changes = diffArrays(old, now, { maxEditLength: MAX_EDITS });
  if (!changes) return undefined;
  const found: Difference[] = [];
  let [beforeAt, afterAt] = [span.before.from, span.after.from];
  let open: Difference | undefined;
  for (const { added, removed, count } of changes) {
    if (!added && !removed) open = undefined;
    else if (!open) {
      open = { before: { from: beforeAt, to: beforeAt }, after: { from: afterAt, to: afterAt } };
      found.push(open);
    }
    if (!added) beforeAt += count;
    if (!removed) afterAt += count;
    if (open) [open.before.to, open.after.to] = [beforeAt, afterAt];
  }
  return found;
}

function placesOfUnique(lines: string[]): Map<string, number> {
  const places = new Map<string, number>();
  for (const [at, line] of lines.entries()) places.set(line, places.has(line) ? -1 : at);
  return places;
}

export function diffLines(before: string[], after: string[]): Difference[] {
  const whole = { before: { from: 0, to: before.length }, after: { from: 0, to: after.length } };
  const shortest = shortestDiff(before, after, whole);
  if (shortest) return shortest;
  const oldPlaces = placesOfUnique(before);
  const spans: Difference[] = [];
  let [beforeFrom, afterFrom] = [0, 0];
  for (const [line, afterTo] of placesOfUnique(after)) {
    const beforeTo = oldPlaces.get(line) ?? -1;
    if (afterTo < afterFrom || beforeTo < beforeFrom) continue;
    spans.push({ before: { from: beforeFrom, to: beforeTo }, after: { from: afterFrom, to: afterTo } });
    [beforeFrom, afterFrom] = [beforeTo + 1, afterTo + 1];
  }
  spans.push({ before: { from: beforeFrom, to: before.length }, after: { from: afterFrom, to: after.length } });
  return spans.flatMap((span) => shortestDiff(before, after, span) ?? span);
}
