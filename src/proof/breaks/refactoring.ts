import { type History, tokensIn } from './history.js';
import type { Hunk } from './hunks.js';
import type { Line, Token } from './lines.js';
import type { Unit } from './source.js';

/** The share of a function's or a hunk's code that must be found elsewhere for it to count as moved. */
const MOVED_SHARE = 0.75;
/** What is left over when a value is given a name, or is worked out in a function of its own. */
const GLUE = /^(?:·|[=():.]|:=|return|this|self)$/;

/** Tells the code that a change wrote from the code that it only moved, renamed or rearranged. */
export interface Novelty {
  /** Whether the change added this line, and did not take it from elsewhere. */
  isNew(line: Line): boolean;
  /** Whether the change removed these very tokens somewhere, in any layout. */
  wasRemoved(tokens: Token[], unit: Unit): boolean;
  /** Whether a function that the base lacks is made of code that the base has. */
  isExtracted(unit: Unit): boolean;
  isRefactoring(hunk: Hunk): boolean;
}

const isSubset = (some: string[], all: Set<string>): boolean => some.every((text) => all.has(text));

/** Runs of three tokens, which find the same code under another layout. */
function runsOf(tokens: string[]): string[] {
  return tokens.length < 3
    ? [tokens.join(' ')]
    : tokens.slice(2).map((last, at) => `${tokens[at]} ${tokens[at + 1]} ${last}`);
}

export function weighNovelty(hunks: Hunk[], fresh: Unit[], gone: Unit[], { spell }: History): Novelty {
  const spellLines = (lines: Line[], unit: Unit): string[] => spell(tokensIn(lines), unit);
  const keyOf = (line: Line, unit: Unit): string => spell(line.tokens, unit).join(' ');
  const additions = [
    ...hunks.map(({ added, unit }) => ({ lines: added, unit })),
    ...fresh.map((unit) => ({ lines: unit.lines, unit })),
  ];
  const removals = [
    ...hunks.map(({ removed, former }) => ({ lines: removed, unit: former })),
    ...gone.map((unit) => ({ lines: unit.lines, unit })),
  ];
  const removedLines = new Set(removals.flatMap(({ lines, unit }) => lines.map((line) => keyOf(line, unit))));
  const removedRuns = new Set(removals.flatMap(({ lines, unit }) => runsOf(spellLines(lines, unit))));
  const freshByName = new Map(fresh.map((unit) => [unit.name, unit]));
  const goneByName = new Map(gone.map((unit) => [unit.name, unit]));

  /** What a function does, without its parameters and variables. */
  function essenceOf(unit: Unit): string[] {
    const tokens = tokensIn(unit.lines);
    const own = new Set(
      tokens.filter(({ name }) => name && unit.source.syntax?.language.declares(name)).map(({ text }) => text),
    );
    const bodyStart = unit.node?.children.find(({ field }) => field === 'body')?.start ?? 0;
    return spell(
      tokens.filter(({ text, start }) => start >= bodyStart && !own.has(text)),
      unit,
    );
  }

  const calledIn = (lines: Line[], units: Map<string | undefined, Unit>): Unit[] => [
    ...new Set(tokensIn(lines).flatMap(({ name }) => (name && units.get(name.text)) ?? [])),
  ];

  /** The same words and operators on both sides, once new variables and new helpers are written out. */
  function onlyRegroups({ unit, former, added, removed }: Hunk): boolean {
    const [now, old] = [spellLines(added, unit), spellLines(removed, former)];
    if (now.join(' ') === old.join(' ')) return true;
    const namesSomething = now.filter((text) => text === '·').length !== old.filter((text) => text === '·').length;
    if (!namesSomething || old.length === 0) return false;
    // A new parameter or property also has a new name, but its value comes from elsewhere.
    const helpers = [...calledIn(added, freshByName), ...calledIn(removed, goneByName)];
    const assigns = [now, old].some((side) =>
      side.some((text, at) => text === '·' && /^:?=$/.test(side[at + 1] ?? '')),
    );
    if (helpers.length === 0 && !assigns) return false;
    const wordsNow = [...now, ...calledIn(added, freshByName).flatMap(essenceOf)].filter((text) => !GLUE.test(text));
    const wordsOld = [...old, ...calledIn(removed, goneByName).flatMap(essenceOf)].filter((text) => !GLUE.test(text));
    return isSubset(wordsNow, new Set(wordsOld)) && isSubset(wordsOld, new Set(wordsNow));
  }

  const regrouped = new Set(hunks.filter(onlyRegroups));
  const helpersOfRegrouped = new Set([...regrouped].flatMap(({ added }) => calledIn(added, freshByName)));
  const settled = new Set([
    ...[...regrouped].flatMap(({ added }) => added),
    ...[...helpersOfRegrouped].flatMap(({ lines }) => lines),
  ]);
  const newLines = new Set(
    additions.flatMap(({ lines, unit }) =>
      lines.filter((line) => line.tokens.length > 0 && !settled.has(line) && !removedLines.has(keyOf(line, unit))),
    ),
  );

  /** Short lines such as `return nil` are everywhere, so each line counts by its length. */
  function isMostly(lines: Line[], isMoved: (line: Line) => boolean): boolean {
    return lines.length > 0 && tokensIn(lines.filter(isMoved)).length >= MOVED_SHARE * tokensIn(lines).length;
  }

  const isExtracted = (unit: Unit): boolean =>
    helpersOfRegrouped.has(unit) || isMostly(unit.lines.slice(1), (line) => !newLines.has(line));

  return {
    isNew: (line) => newLines.has(line),
    wasRemoved: (tokens, unit) => tokens.length > 2 && isSubset(runsOf(spell(tokens, unit)), removedRuns),
    isExtracted,
    isRefactoring(hunk) {
      if (!hunk.added.some((line) => newLines.has(line))) return true;
      // The old lines went into a new function, which the new lines call.
      const taken = new Set(
        calledIn(hunk.added, freshByName).flatMap((helper) => helper.lines.map((line) => keyOf(line, helper))),
      );
      return isMostly(hunk.removed, (line) => taken.has(keyOf(line, hunk.former)));
    },
  };
}
