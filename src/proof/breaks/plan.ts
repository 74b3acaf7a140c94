import type { TextEdit } from '../../languages/breaks/tree.js';
import { isForOtherSystem } from '../../languages/breaks/untestable.js';
import { groupBy } from '../../text/group-by.js';
import { memoised } from '../../text/memo.js';
import { applyEdits, type Break, type ChangedCode, type Damage } from './break.js';
import { mergeIfValue, renamesIn, tokensIn, traceHistory, type Versions } from './history.js';
import { type Hunk, hunksOf } from './hunks.js';
import { breakInPlace } from './in-place.js';
import type { SourceLine } from './lines.js';
import { buildErrorAt, trapAt } from './probes.js';
import { putBack, reshapedFunctions, restates } from './put-back.js';
import { weighNovelty } from './refactoring.js';
import { type FileVersion, isGarbled, readParsed, readPlain, type Unit } from './source.js';

const REPLACED_IN_FUNCTIONS = 3;

/** If either version cannot be parsed, both are read as plain lines, which still gives hunks. */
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

/** Breaks with one key share one gap: those in a function, or else those in one statement of the file. */
function unitKey({ source, key, node }: Unit, line: number): string {
  if (node) return `${source.path}:${key}`;
  return `${source.path}:${source.syntax?.root.children.find(({ endLine }) => endLine >= line)?.line ?? line}`;
}

/** The inner function that holds a hunk. One that shares a line with other code is compared as part of the outer one. */
function innerAt({ source, node: outer }: Unit, { line, endLine }: Damage): Unit | undefined {
  const holds = ({ node }: Unit): boolean =>
    node !== undefined && node.start > (outer?.start ?? -1) && node.line < line && node.endLine >= endLine;
  return sharingLines(source).findLast(holds);
}

function toBreak(damage: Damage, unit: Unit, isInNewFunction: boolean): Break {
  const {
    kind,
    change,
    sureness,
    line,
    endLine,
    edits,
    affected,
    mayBeEquivalent = false,
    onlyProves = false,
  } = damage;
  const { source } = unit;
  const fileWith = (edit: TextEdit | undefined) => edit && (() => applyEdits(source, [edit]));
  return {
    file: source.path,
    line,
    ...(endLine > line && { endLine }),
    ...(unit.name && { symbol: unit.name }),
    unit: unitKey(unit, line),
    kind,
    change,
    isInNewFunction,
    sureness,
    mayBeEquivalent,
    onlyProves,
    apply: () => applyEdits(source, edits),
    withTrap: fileWith(damage.trap ?? trapAt(affected, source)),
    withBuildError: fileWith(buildErrorAt(affected, source)),
  };
}

/** A diff may draw a new statement's edge inside its old neighbour, where both begin or end with the same line. */
function standsAsBefore({ line, endLine }: Damage, unit: Unit, former: Unit | undefined): boolean {
  if (!former || endLine === line) return false;
  const spell = (lines: SourceLine[]): string =>
    `\0${tokensIn(lines)
      .map(({ text }) => text)
      .join('\0\0')}\0`;
  const code = spell(unit.source.lines.slice(line - 1, endLine));
  const countIn = ({ lines }: Unit): number => spell(lines).split(code).length - 1;
  return countIn(former) >= Math.max(1, countIn(unit));
}

/** Of a hunk and a break in place on the same lines, one is enough: the hunk, if it has old code to put back. */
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

/** One swap in many functions is a search and replace, which gets one gap at most. */
function joinReplacements(all: { damage: Damage; placed: Break }[]): Break[] {
  const bySwap = groupBy(all, ({ damage }) => damage.swap);
  const isReplacement = (swap: string): boolean =>
    new Set(bySwap.get(swap)?.map(({ placed }) => placed.unit)).size >= REPLACED_IN_FUNCTIONS;
  const replacements = new Set([...bySwap.keys()].filter((swap) => swap !== undefined && isReplacement(swap)));
  return all.map(({ damage: { swap }, placed }) =>
    swap && replacements.has(swap) ? { ...placed, unit: swap } : placed,
  );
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

  function damagesIn(unit: Unit): { damage: Damage; placed: Break }[] {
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
    const restated = new Set(edited.filter(restates).flatMap(({ added }) => added.map(({ number }) => number)));
    const isRestated = ({ kind, line, endLine }: Damage): boolean =>
      restated.has(line) || (kind === 'statement' && restated.has(endLine));
    const inPlace = (hasNewLines ? breakInPlace(unit, isNew, novelty) : []).filter(
      (damage) => !isRestated(damage) && !standsAsBefore(damage, unit, formerOf.get(unit)),
    );
    const damages = withoutTwins(inPlace, hunks);
    damages.sort(
      (a, b) => Number(a.mayHang ?? false) - Number(b.mayHang ?? false) || b.sureness - a.sureness || a.line - b.line,
    );
    return damages.map((damage) => ({
      damage,
      placed: toBreak(damage, (damage.kind === 'hunk' && innerAt(unit, damage)) || unit, isNew),
    }));
  }
  return spread(joinReplacements(units.flatMap(damagesIn)));
}
