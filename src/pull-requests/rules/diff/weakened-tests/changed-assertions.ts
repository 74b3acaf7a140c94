import { squash } from '../../../../languages/asserting/brackets.js';
import { STRICTNESS } from '../../../../languages/asserting/check.js';
import { widensTolerance } from '../../../../languages/asserting/tolerance.js';
import { memoised } from '../../../../text/memo.js';
import { areRelated, haveSameSubject, isLooser } from './compare.js';
import { type Edit, groupBy, isChanged, type PlacedAssertion, type Row, type Version, type Weakening } from './edit.js';

/** A test in which more assertions than this change at one place was rewritten, and comparing each pair is slow. */
const MAX_COMPARED = 40;
const CALLS = /\w[!?]?\(/;
const ONLY_PRINTS =
  /^\s*(?:console\.|print|puts\b|e?println|\w+\.(?:Log|Print)|log(?:ger|ging)?\.|System\.(?:out|err)|let _ =|_ =|void )/i;

function onlyIn(version: Version, other: Version): PlacedAssertion[] {
  const keysAt = groupBy(other.assertions, ({ rows }) => rows[0]?.line);
  return version.assertions.filter(({ rows, key }) => !keysAt.get(rows[0]?.line)?.some((same) => same.key === key));
}

/** The assertions that an edit takes away or changes, and those that it adds or changes them to. */
export const assertionChanges = memoised(({ old, now }: Edit) => ({
  lost: onlyIn(old, now),
  gained: onlyIn(now, old),
}));

/** The old and the new at one place of a hunk. */
interface Swap {
  lost: PlacedAssertion[];
  gained: PlacedAssertion[];
  /** Lines that are new there, and no part of an assertion. */
  added: Row[];
}

function swapsOf(edit: Edit): Swap[] {
  const { lost, gained } = assertionChanges(edit);
  const placeOf = ({ row }: PlacedAssertion): string => row.place;
  // An assertion may change by a line that is only added or only removed, which the other version does not have.
  const samePlace = new Map(lost.map((old) => [old.rows[0]?.line, placeOf(old)]));
  const gainedAt = groupBy(gained, (now) => samePlace.get(now.rows[0]?.line) ?? placeOf(now));
  const asserting = new Set(gained.flatMap(({ rows }) => rows));
  const addedAt = groupBy(
    edit.now.rows.filter((row) => isChanged(row) && !asserting.has(row)),
    ({ place }) => place,
  );
  return [...groupBy(lost, placeOf)].map(([place, olds]) => {
    const news = gainedAt.get(place) ?? [];
    const [oldKeys, newKeys] = [new Set(olds.map(({ key }) => key)), new Set(news.map(({ key }) => key))];
    return {
      lost: olds.filter(({ key }) => !newKeys.has(key)),
      gained: news.filter(({ key }) => !oldKeys.has(key)),
      added: addedAt.get(place) ?? [],
    };
  });
}

/** Finds the line that holds an old assertion as a comment, or as a string. */
function commentFinder({ now }: Edit): (old: PlacedAssertion) => Row | undefined {
  const withoutMarks = (text: string): string =>
    squash(text.replace(/^\s*(?:\/\/+|#+(?!expect|require)|\/?\*+)|\*\/\s*$/g, ''));
  const silent = now.rows.filter(({ code, line }) => line.text.trim() && /^\s*(?:"\d*")?\s*$/.test(code));
  const added = new Map(silent.filter(isChanged).map((row) => [withoutMarks(row.line.text), row]));
  const enclosed = new Map(silent.map((row) => [row.line, row]));
  const opensBlock = now.rows.some((row) => isChanged(row) && /^\s*(?:\/\*|"""|''')/.test(row.line.text));
  return ({ rows: [first] }) =>
    first && (added.get(squash(first.line.text)) ?? (opensBlock ? enclosed.get(first.line) : undefined));
}

/** What became of an old assertion: a weakening, `'gone'` if nothing stands in its place, or `undefined` if all is well. */
function fateOf(old: PlacedAssertion, { lost, gained, added }: Swap): [Weakening['kind'], Row[]] | 'gone' | undefined {
  const widened = gained.find(({ key }) => widensTolerance(old.key, key));
  if (widened) return ['tolerance', widened.rows];
  const isTaken = (now: PlacedAssertion): boolean =>
    !haveSameSubject(old, now) && lost.some((other) => other !== old && haveSameSubject(other, now));
  const free = gained.filter((now) => !isTaken(now));
  const related = free.filter((now) => areRelated(old, now));
  const heirs = related.length > 0 ? related : free;
  const mayMoveToHelper = added.some(
    ({ code }) => CALLS.test(code) && !ONLY_PRINTS.test(code) && !old.key.includes(squash(code)),
  );
  const [heir] = heirs;
  if (!heir) return mayMoveToHelper ? undefined : 'gone';
  if (!heirs.every((now) => isLooser(old, now))) return undefined;
  const isSplit = heirs.filter(({ strictness }) => strictness > STRICTNESS.presence).length > lost.length;
  return isSplit || (related.length === 0 && mayMoveToHelper) ? undefined : ['loosened', heir.rows];
}

/** The assertions of an edit that demand less than they did, and those that are gone with nothing in their place. */
export function changedAssertions(edit: Edit): { weakenings: Weakening[]; gone: PlacedAssertion[] } {
  const weakenings: Weakening[] = [];
  const gone: PlacedAssertion[] = [];
  const commentFor = commentFinder(edit);
  const inTest = groupBy(assertionChanges(edit).gained, ({ row }) => row.test?.name);
  for (const swap of swapsOf(edit)) {
    const isRewritten = Math.max(swap.lost.length, swap.gained.length) > MAX_COMPARED && swap.gained.length > 0;
    for (const old of isRewritten ? [] : swap.lost) {
      const comment = commentFor(old);
      const fate = comment ? (['commented-out', [comment]] as const) : fateOf(old, swap);
      if (!fate) continue;
      const nearby = (comment ? swap.gained : (inTest.get(old.row.test?.name) ?? [])).slice(0, MAX_COMPARED);
      const isMadeUpFor = nearby.some(
        (now) => (fate === 'gone' ? areRelated(old, now) : haveSameSubject(old, now)) && !isLooser(old, now),
      );
      if (isMadeUpFor && fate[0] !== 'tolerance') continue;
      if (fate === 'gone') gone.push(old);
      else weakenings.push({ kind: fate[0], edit, before: old.rows, after: [...fate[1]] });
    }
  }
  return { weakenings, gone };
}

/** A tolerance that is set outside any assertion, as in `const EPSILON = 0.01`. */
export function widenedConstants(edit: Edit): Weakening[] {
  const tolerancesIn = ({ rows }: Version): Row[] =>
    rows
      .filter((row) => isChanged(row) && /(?:tol|tolerance|eps|epsilon)\s*:?=\s*\d/i.test(row.code))
      .slice(0, MAX_COMPARED);
  const olds = tolerancesIn(edit.old);
  return tolerancesIn(edit.now).flatMap((now): Weakening[] => {
    const old = olds.find(({ place, code }) => place === now.place && widensTolerance(squash(code), squash(now.code)));
    return old ? [{ kind: 'tolerance', edit, before: [old], after: [now] }] : [];
  });
}
