import { field, type Node } from '../../languages/breaks/tree.js';
import type { SourceLine, SourceToken } from './lines.js';
import { type FileVersion, tokensOf, type Unit } from './source.js';

/** The share of its lines that a renamed function must keep. */
const RENAMED_SHARE = 0.7;
/** A line that more functions have tells nothing of which one was renamed. */
const MAX_CANDIDATES = 10;

export interface Versions {
  before: FileVersion;
  after: FileVersion;
}

/** Where the code of a change came from. */
export interface CodeOrigins {
  /** Each function's old version, wherever it stood and whatever it was called. */
  formerOf: Map<Unit, Unit>;
  /** Whether only this unit's version of the code has the name. */
  isUnshared(name: Node, unit: Unit): boolean;
  /** Tokens as text in which a rename makes no difference. */
  spell(tokens: SourceToken[], unit: Unit): string[];
}

export const tokensIn = (lines: SourceLine[]): SourceToken[] => lines.flatMap(({ tokens }) => tokens);

export function declaredIn(names: Node[], { syntax }: FileVersion): Set<string> {
  return new Set(names.filter((name) => syntax?.language.declares(name)).map(({ text }) => text));
}

/** A local variable and a property of the same name have nothing to do with each other. */
export const isMember = ({ type, field }: Node): boolean =>
  /^(?:property|field)_identifier$/.test(type) || field === 'attribute';

/** The names that one side declares and the other never mentions. */
function namesOnlyIn(side: FileVersion[], other: FileVersion[]): Set<string> {
  const mentioned = new Set(other.flatMap(({ mentions }) => [...mentions.keys()]));
  const unshared = (source: FileVersion): Node[] =>
    [...source.mentions].flatMap(([name, nodes]) => (mentioned.has(name) ? [] : nodes));
  return new Set(side.flatMap((source) => [...declaredIn(unshared(source), source)]));
}

/** A function that the other version has as a plain value is neither new nor gone. It is compared with that value. */
export function mergeIfValue(source: FileVersion, other: FileVersion): void {
  const valuesOf = (of: FileVersion): Set<string> =>
    declaredIn(
      of.units[0].lines.flatMap(({ names }) => names),
      of,
    );
  const [own, others] = [valuesOf(source), valuesOf(other)];
  const [outside, ...functions] = source.units;
  const merged = new Set(functions.filter(({ key }) => others.has(key) && !own.has(key)));
  outside.lines = [outside, ...merged].flatMap(({ lines }) => lines).sort((a, b) => a.number - b.number);
  source.units = [outside, ...functions.filter((unit) => !merged.has(unit))];
}

function bodyLines({ node, source, lines }: Unit, spell: (tokens: SourceToken[]) => string): string[] {
  const body = field(node, 'body');
  if (!body) return [];
  const inBody = lines.map(({ tokens }) => tokens.filter(({ start }) => start >= body.start));
  return [...new Set((lines.length > 0 ? inBody : [tokensOf(body, source)]).map(spell))].filter(Boolean);
}

/** Pairs the functions that kept their place and name, then those that kept their name, then those that kept their code. */
function pairUnits(files: Versions[], spell: (tokens: SourceToken[]) => string): Map<Unit, Unit> {
  const formerOf = new Map<Unit, Unit>();
  const gone = new Set(files.flatMap(({ before }) => before.units));
  const unpaired = (): Unit[] => files.flatMap(({ after }) => after.units).filter((unit) => !formerOf.has(unit));
  function pair(unit: Unit, former: Unit | undefined): void {
    if (former && gone.delete(former)) formerOf.set(unit, former);
  }
  for (const keyOf of [
    (unit: Unit) => `${unit.source.path}\0${unit.key}`,
    (unit: Unit) => unit.key,
    (unit: Unit) => unit.name,
  ]) {
    const byKey = new Map([...gone].map((unit) => [keyOf(unit), unit]));
    for (const unit of unpaired()) pair(unit, byKey.get(keyOf(unit)));
  }
  const holders = new Map<string, Unit[]>();
  const sizes = new Map<Unit, number>();
  for (const unit of gone) {
    const lines = bodyLines(unit, spell);
    sizes.set(unit, lines.length);
    for (const line of lines)
      holders
        .set(line, holders.get(line) ?? [])
        .get(line)
        ?.push(unit);
  }
  for (const unit of unpaired()) {
    const lines = bodyLines(unit, spell);
    const shared = new Map<Unit, number>();
    for (const line of lines) {
      for (const holder of holders.get(line)?.slice(0, MAX_CANDIDATES) ?? [])
        shared.set(holder, (shared.get(holder) ?? 0) + 1);
    }
    const alike = [...shared].filter(
      ([former, count]) => gone.has(former) && count >= RENAMED_SHARE * Math.max(lines.length, sizes.get(former) ?? 0),
    );
    pair(unit, alike.sort((a, b) => b[1] - a[1])[0]?.[0]);
  }
  return formerOf;
}

export function traceHistory(files: Versions[]): CodeOrigins {
  const [befores, afters] = [files.map(({ before }) => before), files.map(({ after }) => after)];
  const unshared = new Set([...namesOnlyIn(befores, afters), ...namesOnlyIn(afters, befores)]);
  const formerOf = pairUnits(files, (tokens) =>
    tokens.map(({ text, name }) => (name && unshared.has(text) ? '·' : text)).join(' '),
  );
  const otherSelf = new Map(
    [...formerOf].flatMap(([unit, former]): [Unit, Unit][] => [
      [unit, former],
      [former, unit],
    ]),
  );

  const localsOf = new Map<Unit, Set<string>>();
  function unsharedLocals(unit: Unit): Set<string> {
    const variables = (of: Unit | undefined): Node[] =>
      of?.lines.flatMap(({ names }) => names).filter((name) => !isMember(name)) ?? [];
    const locals = localsOf.get(unit) ?? new Set<string>();
    if (!localsOf.has(unit) && unit.node && otherSelf.has(unit)) {
      const mentioned = new Set(variables(otherSelf.get(unit)).map(({ text }) => text));
      for (const name of declaredIn(variables(unit), unit.source)) if (!mentioned.has(name)) locals.add(name);
    }
    localsOf.set(unit, locals);
    return locals;
  }

  const isUnshared = (name: Node, unit: Unit): boolean =>
    unshared.has(name.text) || (!isMember(name) && unsharedLocals(unit).has(name.text));
  return {
    formerOf,
    isUnshared,
    spell: (tokens, unit) => tokens.map(({ text, name }) => (name && isUnshared(name, unit) ? '·' : text)),
  };
}

/** The new name for each old one, from the lines of a function that differ in nothing else. */
export function renamesIn(unit: Unit, former: Unit, { spell }: CodeOrigins): Map<string, string> {
  const oldLines = new Map(former.lines.map(({ tokens }) => [spell(tokens, former).join(' '), tokens]));
  const renames = new Map<string, string>();
  for (const { tokens } of unit.lines) {
    for (const [at, old] of oldLines.get(spell(tokens, unit).join(' '))?.entries() ?? []) {
      const now = tokens[at]?.text ?? old.text;
      if (now !== old.text && !renames.has(old.text)) renames.set(old.text, now);
    }
  }
  return renames;
}

/** An old line as it must read among the renamed ones. */
export function renamed({ text, start, names }: SourceLine, renames: Map<string, string>): string {
  return names.reduceRight(
    (result, name) =>
      result.slice(0, name.start - start) + (renames.get(name.text) ?? name.text) + result.slice(name.end - start),
    text,
  );
}
