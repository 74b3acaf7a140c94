import { isForOtherSystem } from '../../languages/breaks/systems.js';
import { memoised } from '../../text/memo.js';
import { applyEdits, type Break, type ChangedCode, type Damage } from './break.js';
import { mergeIfValue, traceHistory, type Versions } from './history.js';
import { type Hunk, hunksOf } from './hunks.js';
import { breakInPlace } from './in-place.js';
import { putBack, reshapedFunctions } from './put-back.js';
import { weighNovelty } from './refactoring.js';
import { renamesIn } from './renames.js';
import { type FileVersion, isGarbled, readParsed, readPlain, type Unit } from './source.js';

/** Both versions are read alike. Without a tree that can be trusted, they still have hunks. */
async function readVersions({ path, before = '', after }: ChangedCode): Promise<Versions> {
  const [old, now] = [await readParsed(path, before), await readParsed(path, after)];
  if (old && now && (before === '' || !(isGarbled(old) || isGarbled(now)))) {
    mergeIfValue(old, now);
    mergeIfValue(now, old);
    return { before: old, after: now };
  }
  return { before: readPlain(path, before), after: readPlain(path, after) };
}

const sharingLines = memoised(({ units }: FileVersion) => units.filter(({ lines }) => lines.length === 0));

/** Outside functions, each statement of the file stands for one. */
function unitKey({ source, key, node }: Unit, line: number): string {
  if (node) return `${source.path}:${key}`;
  return `${source.path}:${source.syntax?.root.children.find(({ endLine }) => endLine >= line)?.line ?? line}`;
}

/** A function that shares its first or last line with other code has no lines of its own, but its hunks are its own. */
function innerAt({ source, node: outer }: Unit, { line, endLine }: Damage): Unit | undefined {
  const holds = ({ node }: Unit): boolean =>
    node !== undefined && node.start > (outer?.start ?? -1) && node.line < line && node.endLine >= endLine;
  return sharingLines(source).findLast(holds);
}

function toBreak(
  { kind, change, sureness, line, endLine, edits }: Damage,
  unit: Unit,
  isInNewFunction: boolean,
): Break {
  return {
    file: unit.source.path,
    line,
    ...(endLine > line && { endLine }),
    ...(unit.name && { symbol: unit.name }),
    unit: unitKey(unit, line),
    kind,
    change,
    isInNewFunction,
    sureness,
    apply: () => applyEdits(unit.source, edits),
  };
}

/** A hunk and a break in place on the same lines ask one question. The hunk asks it better where it has old code. */
function withoutTwins(inPlace: Damage[], hunks: { hunk: Hunk; damage: Damage }[]): Damage[] {
  const byLine = new Map(inPlace.map((damage) => [damage.line, damage]));
  const kept = hunks.filter(({ hunk, damage }) => {
    const twin = byLine.get(damage.line);
    if (!twin) return true;
    const onlyAdds = hunk.removed.every(({ tokens }) => tokens.length === 0);
    if (onlyAdds) return twin.endLine < damage.endLine;
    if (twin.endLine >= damage.endLine) byLine.delete(damage.line);
    return true;
  });
  return [...byLine.values(), ...kept.map(({ damage }) => damage)];
}

/** The first of each function, then the second of each, and so on. */
function spread(breaks: Break[]): Break[] {
  const seen = new Map<string, number>();
  const ranked = breaks.map((one) => ({
    one,
    turn: seen.set(one.unit, (seen.get(one.unit) ?? 0) + 1).get(one.unit) ?? 0,
  }));
  return ranked
    .sort((a, b) => a.turn - b.turn || Number(b.one.kind === 'body') - Number(a.one.kind === 'body'))
    .map(({ one }) => one);
}

/** The ways to break a change, in the order in which to try them. */
export async function planBreaks(changed: ChangedCode[]): Promise<Break[]> {
  const files: Versions[] = [];
  for (const file of changed) if (!isForOtherSystem(file.path)) files.push(await readVersions(file));
  const history = traceHistory(files);
  const { formerOf } = history;
  const units = files.flatMap(({ after }) => after.units);
  const kept = new Set(formerOf.values());
  const gone = files.flatMap(({ before }) => before.units).filter((unit) => !kept.has(unit));
  const hunksIn = new Map([...formerOf].map(([unit, former]) => [unit, hunksOf(unit, former)]));
  const novelty = weighNovelty(
    [...hunksIn.values()].flat(),
    units.filter((unit) => !formerOf.has(unit)),
    gone,
    history,
  );
  const reshaped = reshapedFunctions(history);

  function breaksIn(unit: Unit): Break[] {
    const isNew = !formerOf.has(unit) && !novelty.isExtracted(unit);
    const edited = hunksIn.get(unit) ?? [];
    const renames = edited[0] ? renamesIn(unit, edited[0].former, history) : new Map<string, string>();
    const hunks = edited.flatMap((hunk) => {
      // Without all of a new file, nothing can load.
      const damage =
        hunk.former.source.text !== '' &&
        !novelty.isRefactoring(hunk) &&
        putBack(hunk, { history, novelty, reshaped, renames });
      return damage ? { hunk, damage } : [];
    });
    const hasNewLines = isNew || unit.lines.length === 0 || unit.lines.some(novelty.isNew);
    const damages = withoutTwins(hasNewLines ? breakInPlace(unit, isNew, novelty) : [], hunks);
    damages.sort(
      (a, b) => Number(a.mayHang ?? false) - Number(b.mayHang ?? false) || b.sureness - a.sureness || a.line - b.line,
    );
    return damages.map((damage) => toBreak(damage, (damage.kind === 'hunk' && innerAt(unit, damage)) || unit, isNew));
  }
  return spread(units.flatMap(breaksIn));
}
