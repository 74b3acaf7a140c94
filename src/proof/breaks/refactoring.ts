import { field } from '../../languages/breaks/tree.js';
import { type CodeOrigins, declaredIn, tokensIn } from './history.js';
import type { Hunk } from './hunks.js';
import type { SourceLine, SourceToken } from './lines.js';
import type { Unit } from './source.js';

/** The share of a function's or a hunk's code that must be found elsewhere for it to count as moved. */
const MOVED_SHARE = 0.75;
const SHORT_LINE = 4;
const REWRITTEN_LINES = 4;
const SHRUNK_SHARE = 1 / 3;
const CONNECTIVE = /^(?:[[\]().:?=]|\?[.?]|\|\||&&|\.\.\.|for|of|in|if|else|or|and|range|return)$/;
/** What is left over when a value is given a name, or is worked out in a function of its own. */
const GLUE = /^(?:·|[=():.]|:=|return|this|self)$/;

/** Tells the code that a change wrote from the code that it only moved, renamed or rearranged. */
export interface Novelty {
  /** Whether the change added this line, and did not take it from elsewhere. */
  isNew(line: SourceLine): boolean;
  /** Whether the change removed these very tokens somewhere, in any layout. */
  wasRemoved(tokens: SourceToken[], unit: Unit): boolean;
  /** Whether a function that the base lacks is made of code that the base has. */
  isExtracted(unit: Unit): boolean;
  isRefactoring(hunk: Hunk): boolean;
}

/** Functions that only one version has, by name. */
type Helpers = Map<string | undefined, Unit>;

const isSubset = (some: string[], all: Set<string>): boolean => some.every((text) => all.has(text));

/** Runs of three tokens, which find the same code under another layout. */
function runsOf(tokens: string[]): string[] {
  return tokens.length < 3
    ? [tokens.join(' ')]
    : tokens.slice(2).map((last, at) => `${tokens[at]} ${tokens[at + 1]} ${last}`);
}

/** Short lines such as `return nil` are everywhere, so each line counts by its length. */
function isMostly(lines: SourceLine[], isMoved: (line: SourceLine) => boolean): boolean {
  const all = tokensIn(lines).length;
  return all > 0 && tokensIn(lines.filter(isMoved)).length >= MOVED_SHARE * all;
}

function calledIn(lines: SourceLine[], functions: Helpers): Unit[] {
  return [...new Set(tokensIn(lines).flatMap(({ name }) => (name && functions.get(name.text)) ?? []))];
}

/** What a function does, without its parameters and variables. */
function essenceOf(unit: Unit, { spell }: CodeOrigins): string[] {
  const own = declaredIn(
    unit.lines.flatMap(({ names }) => names),
    unit.source,
  );
  const bodyStart = field(unit.node, 'body')?.start ?? 0;
  return spell(
    tokensIn(unit.lines).filter(({ text, start }) => start >= bodyStart && !own.has(text)),
    unit,
  );
}

/** The same words and operators on both sides, once the variables and helpers that one side has are written out. */
function onlyRegroups(
  { unit, former, added, removed }: Hunk,
  fresh: Helpers,
  gone: Helpers,
  history: CodeOrigins,
): boolean {
  const sideOf = (lines: SourceLine[], owner: Unit, helpers: Helpers) => {
    // Where types are checked, a value with and without `return` can only be the function's result.
    const isTyped = owner.source.syntax?.language.checks === 'types';
    const tokens = history
      .spell(tokensIn(lines), owner)
      .filter((text, at, all) => !(isTyped && text === 'return' && at + 1 < all.length));
    const called = calledIn(lines, helpers);
    return {
      text: tokens.join(' '),
      words: [...tokens, ...called.flatMap((helper) => essenceOf(helper, history))].filter((word) => !GLUE.test(word)),
      // A new parameter also has a new name, but its value comes from elsewhere.
      namesSomething: called.length > 0 || / · :?= /.test(` ${tokens.join(' ')}`),
    };
  };
  const [now, old] = [sideOf(added, unit, fresh), sideOf(removed, former, gone)];
  if (now.text === old.text) return true;
  if (old.text === '' || !(now.namesSomething || old.namesSomething)) return false;
  return isSubset(now.words, new Set(old.words)) && isSubset(old.words, new Set(now.words));
}

/** A block that was mostly deleted, or written anew from what it had. Its old form passes the tests by design. */
function onlyRewrites({ unit, former, added, removed }: Hunk, { isUnshared }: CodeOrigins): boolean {
  if (removed.length < REWRITTEN_LINES || !unit.source.syntax) return false;
  const known = new Set(tokensIn(former.node ? former.lines : removed).map(({ text }) => text));
  const bringsNothing = ({ text, name }: SourceToken): boolean =>
    known.has(text) || (name ? isUnshared(name, unit) && name.field !== 'function' : CONNECTIVE.test(text));
  const [now, old] = [tokensIn(added), tokensIn(removed)];
  return now.length < old.length * SHRUNK_SHARE || (now.length < old.length && now.every(bringsNothing));
}

export function weighNovelty(hunks: Hunk[], freshUnits: Unit[], goneUnits: Unit[], history: CodeOrigins): Novelty {
  const { spell } = history;
  const fresh: Helpers = new Map(freshUnits.map((unit) => [unit.name, unit]));
  const gone: Helpers = new Map(goneUnits.map((unit) => [unit.name, unit]));
  /** A line as written, which finds it where it moved, and with its new names blanked, which finds it renamed. */
  const keysOf = ({ tokens }: SourceLine, unit: Unit): string[] => [
    tokens.map(({ text }) => text).join(' '),
    spell(tokens, unit).join(' '),
  ];
  const removals = [
    ...hunks.map(({ removed, former }) => ({ lines: removed, unit: former })),
    ...goneUnits.map((unit) => ({ lines: unit.lines, unit })),
  ];
  const removedLines = new Set(removals.flatMap(({ lines, unit }) => lines.flatMap((line) => keysOf(line, unit))));
  const removedRuns = new Set(removals.flatMap(({ lines, unit }) => runsOf(spell(tokensIn(lines), unit))));
  const unseen = (lines: SourceLine[], unit: Unit): SourceLine[] =>
    lines.filter((line) => line.tokens.length > 0 && !keysOf(line, unit).some((key) => removedLines.has(key)));

  const extracted = new Set<Unit>();
  const refactorings = new Set<Hunk>();
  function newLinesOf(hunk: Hunk): SourceLine[] {
    const { added, removed, unit, former } = hunk;
    const helpers = calledIn(added, fresh);
    if (onlyRegroups(hunk, fresh, gone, history)) {
      for (const helper of helpers) extracted.add(helper);
      return [];
    }
    const taken = new Set(helpers.flatMap((helper) => helper.lines.flatMap((line) => keysOf(line, helper))));
    if (isMostly(removed, (line) => keysOf(line, former).some((key) => taken.has(key)))) {
      // The old lines went into a new function, so the call of it is nothing new.
      refactorings.add(hunk);
      return unseen(added, unit).filter((line) => calledIn([line], fresh).length === 0);
    }
    if (onlyRewrites(hunk, history)) refactorings.add(hunk);
    // `return true` in the place of `return false` did not come from elsewhere.
    const swapsShortLine =
      added.length === 1 &&
      removed.length === 1 &&
      [added, removed].every((lines) => tokensIn(lines).length > 0 && tokensIn(lines).length <= SHORT_LINE);
    return swapsShortLine ? added : unseen(added, unit);
  }
  const newLines = new Set(hunks.flatMap(newLinesOf));
  for (const unit of freshUnits) {
    if (!extracted.has(unit)) for (const line of unseen(unit.lines, unit)) newLines.add(line);
  }

  return {
    isNew: (line) => newLines.has(line),
    wasRemoved: (tokens, unit) => tokens.length > 2 && isSubset(runsOf(spell(tokens, unit)), removedRuns),
    isExtracted: (unit) => extracted.has(unit) || isMostly(unit.lines.slice(1), (line) => !newLines.has(line)),
    isRefactoring: (hunk) => refactorings.has(hunk) || !hunk.added.some((line) => newLines.has(line)),
  };
}
