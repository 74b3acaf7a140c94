import { squash } from '../../../../languages/asserting/brackets.js';
import { STRICTNESS } from '../../../../languages/asserting/demand.js';
import { widensTolerance } from '../../../../languages/asserting/tolerance.js';
import { groupBy } from '../../../../text/group-by.js';
import { memoised } from '../../../../text/memo.js';
import { phrases } from '../../../../text/wordings.js';
import { areRelated, haveSameSubject, isLooser, subjectsOf } from './compare.js';
import {
  type HunkSide,
  isChanged,
  type PlacedAssertion,
  type Row,
  type TestHunk,
  type Weakening,
} from './test-hunks.js';

/** A test in which more assertions than this change at one place was rewritten, and comparing each pair is slow. */
const MAX_COMPARED = 40;
const COMMENT_MARKS = /^\s*(?:\/\/+|#+|--+|\/?\*+)/;
const CALLS = /\w[!?]?\(/;
const CHECKS_NOTHING = phrases(
  { pattern: /^\s*pass\s*$/, example: 'pass' },
  { pattern: /^\s*(?:console\.|print|puts\b|eprintln|System\.(?:out|err))/, example: 'print(total)' },
  { pattern: /^\s*(?:\w+\.(?:Log|Print)|log(?:ger|ging)?\.)/, example: 't.Log(total)' },
  { pattern: /^\s*(?:(?:let )?_ =|void )/, example: 'let _ = total();' },
);

function onlyIn(version: HunkSide, other: HunkSide): PlacedAssertion[] {
  const keysAt = groupBy(other.assertions, ({ rows }) => rows[0]?.line);
  return version.assertions.filter(({ rows, key }) => !keysAt.get(rows[0]?.line)?.some((same) => same.key === key));
}

/** The assertions that an edit takes away or changes, and those that it adds or changes them to. */
export const assertionChanges = memoised(({ old, now }: TestHunk) => ({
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

function swapsOf(edit: TestHunk): Swap[] {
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
      gained: news.filter(({ key }) => !oldKeys.has(key)).slice(0, MAX_COMPARED),
      added: addedAt.get(place)?.slice(0, MAX_COMPARED) ?? [],
    };
  });
}

/** Finds the line that holds an old assertion as a comment, or as a string. */
function commentFinder({ now, language }: TestHunk): (old: PlacedAssertion) => Row | undefined {
  const silent = now.rows.filter(({ code, line }) => line.text.trim() && /^\s*(?:"\d*")?\s*$/.test(code));
  const comments = silent.filter((row) => isChanged(row) && COMMENT_MARKS.test(row.line.text));
  const added = new Map(
    comments.map((row) => [squash(row.line.text.replace(COMMENT_MARKS, '').replace(/\*\/\s*$/, '')), row]),
  );
  const enclosed = new Map(silent.map((row) => [row.line, row]));
  const blockStart = language.syntax.comment === '#' ? /^\s*(?:"""|''')\s*$/ : /^\s*\/\*/;
  const opensBlock = now.rows.some((row) => isChanged(row) && blockStart.test(row.line.text));
  return ({ rows: [first] }) =>
    first && (added.get(squash(first.line.text)) ?? (opensBlock ? enclosed.get(first.line) : undefined));
}

function mentionsInComment({ line, code }: Row, { rows: [first] }: PlacedAssertion): boolean {
  return (
    first !== undefined &&
    /^\s*(?:pass)?\s*$/.test(code) &&
    /\/\/|#/.test(line.text) &&
    line.text.includes(first.line.text.trim())
  );
}

/** The first of the assertions, and those that follow it without other code between. */
function firstRun(assertions: PlacedAssertion[], { gained }: Swap): PlacedAssertion[] {
  const rest = gained.slice(gained.findIndex((now) => assertions.includes(now)));
  const end = rest.findIndex((now, at) => now.first > (rest[at - 1]?.last ?? now.first) + 1);
  const run = end === -1 ? rest : rest.slice(0, end);
  return assertions.filter((now) => run.includes(now));
}

/** The new assertions that replace an old one: those on the same value, or else any that replace no other. */
function replacementsOf(old: PlacedAssertion, swap: Swap): PlacedAssertion[] {
  const replacesAnother = (now: PlacedAssertion): boolean =>
    !haveSameSubject(old, now) && swap.lost.some((other) => other !== old && haveSameSubject(other, now));
  const free = swap.gained.filter((now) => !replacesAnother(now));
  const related = free.filter((now) => areRelated(old, now));
  if (related.length === 0) return free;
  return swap.lost.length === 1 ? firstRun(related, swap) : related;
}

/** A line that only prints, or that is the old assertion without its check. */
export const isLeftover = (code: string, old: PlacedAssertion): boolean =>
  CHECKS_NOTHING.test(code) || old.key.includes(squash(code));

function mayMoveToHelper(old: PlacedAssertion, { added }: Swap): boolean {
  return added.some(({ code }) => CALLS.test(code) && !isLeftover(code, old));
}

/** The value gets a name of its own, as in `args = send.call_args`, and further assertions look at that. */
function isTakenApart(old: PlacedAssertion, replacements: PlacedAssertion[], { added, gained }: Swap): boolean {
  return [...replacements.map(({ row }) => row), ...added].some(({ code }) => {
    const [, name, value = ''] = /(\w{1,60})(?:, \w+)? :?= (.*)/.exec(code) ?? [];
    if (!name || !subjectsOf(old).some((subject) => squash(value).includes(subject))) return false;
    return gained.some((now) => !replacements.includes(now) && now.key.includes(name));
  });
}

function isLoosenedTo(replacements: PlacedAssertion[], old: PlacedAssertion, swap: Swap): boolean {
  const { lost, gained } = swap;
  if (!replacements.every((now) => isLooser(old, now)) || isTakenApart(old, replacements, swap)) return false;
  const isSplit = replacements.filter(({ strictness }) => strictness > STRICTNESS.presence).length > lost.length;
  if (replacements.some((now) => areRelated(old, now))) return !isSplit;
  // The new assertion is about another value, so it counts only as a one-for-one swap within the same test.
  const isSameTest = replacements.every(({ row }) => row.test?.name === old.row.test?.name);
  return isSameTest && lost.length === gained.length && !mayMoveToHelper(old, swap);
}

/** The assertions of an edit that demand less than they did, and those that are gone with nothing in their place. */
export function changedAssertions(edit: TestHunk): { weakenings: Weakening[]; gone: PlacedAssertion[] } {
  const weakenings: Weakening[] = [];
  const gone: PlacedAssertion[] = [];
  const commentFor = commentFinder(edit);
  const gainedIn = groupBy(assertionChanges(edit).gained, ({ row }) => row.test?.name);
  for (const swap of swapsOf(edit).filter(({ lost, gained }) => lost.length <= MAX_COMPARED || gained.length === 0)) {
    for (const old of swap.lost) {
      const add = (kind: Weakening['kind'], after: Row[]): number =>
        weakenings.push({ kind, edit, before: old.rows, after });
      const makesUpForIt = (now: PlacedAssertion): boolean => areRelated(old, now) && !isLooser(old, now);
      const comment = commentFor(old) ?? swap.added.find((row) => mentionsInComment(row, old));
      const isBesideComment = ({ row }: PlacedAssertion): boolean =>
        Math.abs(row.line.line - (comment?.line.line ?? 0)) <= old.rows.length;
      const widened = swap.gained.find(({ key }) => widensTolerance(old.key, key));
      const replacements = replacementsOf(old, swap);
      if (comment) {
        if (!replacements.some((now) => isBesideComment(now) && makesUpForIt(now))) add('commented-out', [comment]);
      } else if (widened) add('tolerance', widened.rows);
      else if (replacements[0]) {
        if (isLoosenedTo(replacements, old, swap)) add('loosened', replacements[0].rows);
      } else if (
        !mayMoveToHelper(old, swap) &&
        !gainedIn.get(old.row.test?.name)?.slice(0, MAX_COMPARED).some(makesUpForIt)
      )
        gone.push(old);
    }
  }
  return { weakenings, gone };
}

/** A tolerance that is set outside any assertion, as in `const EPSILON = 0.01`. */
export function widenedConstants(edit: TestHunk): Weakening[] {
  const tolerancesIn = ({ rows }: HunkSide): Row[] =>
    rows
      .filter((row) => isChanged(row) && /(?:tol|tolerance|eps|epsilon)\s*:?=\s*\d/i.test(row.code))
      .slice(0, MAX_COMPARED);
  const olds = tolerancesIn(edit.old);
  return tolerancesIn(edit.now).flatMap((now): Weakening[] => {
    const old = olds.find(({ place, code }) => place === now.place && widensTolerance(squash(code), squash(now.code)));
    return old ? [{ kind: 'tolerance', edit, before: [old], after: [now] }] : [];
  });
}
