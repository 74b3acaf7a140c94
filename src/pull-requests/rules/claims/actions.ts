import { stem } from '../../../text/stem.js';
import {
  ASIDES,
  AUTHORS,
  HEDGES,
  JOINERS,
  LINKS,
  OTHER_SUBJECTS,
  PURPOSES,
  SUBORDINATORS,
  VERBS,
  type Verb,
} from './vocabulary.js';
import { isName, tokensOf, words } from './words.js';

/** Something that the author says this change does. */
export interface Action {
  verb: Verb;
  /** The words of what it is done to, as in `['a', 'unit', 'test']`. */
  thing: string[];
  /** The words that follow those in the clause. */
  rest: string[];
  /** The sentence can also be read so that the verb is not about this thing. */
  isLoose?: boolean;
}

const MAX_THING_WORDS = 9;
/** "Docs and changelog updated" needs no "were", but a long sentence does. */
const MAX_TERSE_SUBJECT = 7;
const PURPOSE_STEMS = new Set([...PURPOSES].map(stem));
const AUXILIARIES = words('is are was were has have been also now all both :');
const NEW = words('new additional');
const BEFORE_NEW = words('a the by with via in both all two three four five six several some and plus yes , : (');
const AMOUNTS = words('set suite bunch couple number pair series lot lots handful range');
const ARTICLES = words('a an');
/** "A test for the parser was added". */
const SUBJECT_LINKS = words('for in');
const ACCOMPANIES = words('with including plus');

/** "added/updated" is read as its first verb. */
const verbOf = (token = ''): Verb | undefined => VERBS.get(token.split('/')[0] ?? '');
const isPast = (token = ''): boolean => /(?:ed|written|wrote)$/.test(token);
const isPurpose = (token: string): boolean => !token.endsWith('ation') && PURPOSE_STEMS.has(stem(token));
const isHedge = (token: string): boolean => HEDGES.has(token) || /n't$|'ll$|'d$/.test(token);

function endsThing(clause: string[], at: number, isFirst: boolean): boolean {
  const [before = '', token = '', after] = [clause[at - 1], clause[at], clause[at + 1]];
  if (token === 'of' && AMOUNTS.has(before)) return false;
  if (LINKS.has(token) || JOINERS.has(token) || /^[:()]$/.test(token)) return true;
  // A participle at the start is an adjective, as in "a failing test".
  if (isFirst || BEFORE_NEW.has(before) || NEW.has(before)) return false;
  // A later one ends the thing, as in "the tests | shipped with this".
  const isParticiple = isPast(token) && (VERBS.has(token) || after === undefined || LINKS.has(after));
  return isParticiple || isPurpose(token) || token.startsWith('includ');
}

function thingAt(clause: string[], start: number): Omit<Action, 'verb'> {
  let end = start;
  while (end < clause.length && !endsThing(clause, end, end === start)) end++;
  return { thing: clause.slice(start, end), rest: clause.slice(end) };
}

/** The things of a list such as "the guide, a test and `--json`". */
function thingsFrom(clause: string[], start: number): Omit<Action, 'verb'>[] {
  const things: Omit<Action, 'verb'>[] = [];
  for (let at = start; at < clause.length; at++) {
    if (JOINERS.has(clause[at] ?? '') || (at === start && clause[at] === ':')) continue;
    // "Added and updated tests" shares its thing, where "added a flag and updated tests" does not.
    if (verbOf(clause[at]) && things.length === 0 && at > start) continue;
    // "…, mirroring the old one" begins another clause.
    if (things.length > 0 && (verbOf(clause[at]) || clause[at]?.endsWith('ing'))) break;
    const found = thingAt(clause, at);
    if (found.thing.some(isHedge) || found.thing.length > MAX_THING_WORDS) break;
    things.push(found);
    at += found.thing.length;
    // "The tests (both kinds), the docs and…".
    const close = clause[at] === '(' ? clause.indexOf(')', at) : -1;
    if (close !== -1) at = close + 1;
    if (!JOINERS.has(clause[at] ?? '')) break;
  }
  return things;
}

/** Whether the verb at `at` tells of the author's own work. */
function isAuthors(clause: string[], at: number): boolean {
  const before = clause
    .slice(clause.lastIndexOf(':', at) + 1, at)
    .filter((token) => !ASIDES.has(token) && !/^\d$/.test(token));
  if (before.some(isHedge)) return false;
  if (before.every((token) => AUTHORS.has(token) || JOINERS.has(token))) return true;
  const [first = '', second = ''] = before;
  const last = before.at(-1) ?? '';
  // "`total.test.ts` adds two tests".
  if (before.length === 1 && isName(first)) return /test|spec/i.test(first) && verbOf(clause[at]) === 'add';
  if (first === 'the' && before.length === 2) return AUTHORS.has(second);
  if (/^(?:i|we)(?:'ve)?$/.test(last)) return isPast(clause[at]) && !before.some((token) => SUBORDINATORS.has(token));
  if (!JOINERS.has(last)) return false;
  // "Fixed the loop and added a test": the sentence began with other work of theirs.
  const isOthers = first === 'the' ? !AUTHORS.has(second) : OTHER_SUBJECTS.has(first);
  const opensWithWork = !isOthers && !isName(first) && !first.startsWith('#');
  const isSetOff = before.at(-2) === ',' || isPast(clause[at]);
  return opensWithWork && (isSetOff || !before.some((token) => SUBORDINATORS.has(token)));
}

/** "Adds a flag and a test", "fixed the loop and updated the docs". */
function active(clause: string[], at: number): Action[] {
  const verb = verbOf(clause[at]);
  const isNoun = clause[at + 1] === '+' || (clause[at] === 'document' && clause[at - 1] === 'this');
  if (!verb || isNoun || !isAuthors(clause, at)) return [];
  const things = thingsFrom(clause, at + 1);
  // "Adds a flag for dry runs, with tests".
  const rest = things.at(-1)?.rest ?? [];
  const along = rest.findIndex((token, place) => ACCOMPANIES.has(token) && (place === 0 || rest[place - 1] === ','));
  const extras = along === -1 ? [] : thingsFrom(rest, along + 1);
  // "Adds a flag for dry runs, and a test". The last of a list may also belong to "for".
  const lastAnd = rest.findLastIndex(
    (token, place) => token === 'and' && (rest[place - 1] === ',' || ARTICLES.has(rest[place + 1] ?? '')),
  );
  const last = lastAnd === -1 || verbOf(rest[lastAnd + 1]) ? [] : thingsFrom(rest.slice(lastAnd + 1), 0);
  // "It creates a test for each file" tells what the product does.
  const isLoose = clause[at - 1] === 'it' && /^(?:creates|writes)$/.test(clause[at] ?? '');
  return [
    ...things.map((thing) => ({ verb, ...thing, isLoose })),
    ...extras.map((thing) => ({ verb: 'include' as const, ...thing })),
    ...last.map((thing) => ({ verb, ...thing, isLoose: true })),
  ];
}

/** "Two tests were added", "docs and changelog updated". */
function passive(clause: string[], at: number): Action[] {
  const verb = verbOf(clause[at]);
  // "It is documented" mostly speaks of docs that were there before.
  if (!verb || verb === 'document' || !isPast(clause[at])) return [];
  let end = at;
  while (AUXILIARIES.has(clause[end - 1] ?? '')) end--;
  const subject = clause.slice(clause.lastIndexOf(':', Math.max(0, end - 1)) + 1, end);
  const rest = clause.slice(at + 1);
  const isOthers = subject.some((token) => isHedge(token) || SUBORDINATORS.has(token) || token === 'previously');
  // In "the tests added there are slow", the verb only describes them.
  const describes =
    end === at &&
    (subject[0] === 'the' || subject.length > MAX_TERSE_SUBJECT || rest.includes('already') || rest[0] === 'by');
  // "Tests are included in the package" says where they go.
  if (isOthers || describes || (verb === 'include' && rest[0] === 'in' && !isName(rest[1]))) return [];
  const things = thingsFrom(subject, subject[0] === 'yes' ? 1 : 0);
  const between = things.at(-1)?.rest[0];
  const isSubject = between === undefined || SUBJECT_LINKS.has(between) || between.endsWith('ing');
  return isSubject ? things.map(({ thing }) => ({ verb, thing, rest })) : [];
}

/** "New tests cover it", "checked with a new unit test". */
function calledNew(clause: string[], at: number): Action[] {
  const isAdded = clause[at] === 'added' && /^(?:with|by|via)$/.test(clause[at - 1] ?? '');
  if (!NEW.has(clause[at] ?? '') && !isAdded) return [];
  const before = clause.slice(0, at);
  const last = before.at(-1);
  if (last !== undefined && !BEFORE_NEW.has(last) && !/^\d+$/.test(last)) return [];
  if (clause.some((token) => isHedge(token) && token !== 'without' && token !== 'no')) return [];
  if (before.some((token) => isHedge(token) || SUBORDINATORS.has(token) || token === 'to')) return [];
  // In mid-sentence, "new" often describes another change's work, so it counts only as a weak claim.
  return thingsFrom(clause, at)
    .slice(0, 1)
    .map((thing) => ({ verb: at === 0 ? 'add' : 'include', ...thing }));
}

function clausesOf(tokens: string[]): string[][] {
  const clauses: string[][] = [[]];
  for (const token of tokens) {
    if (token === ';') clauses.push([]);
    else clauses.at(-1)?.push(token);
  }
  return clauses;
}

/**
 * @example
 * actionsIn('Fixed the loop and added a test.') // [{ verb: 'add', thing: ['a', 'test'], rest: [] }]
 */
export function actionsIn(sentence: string): Action[] {
  return clausesOf(tokensOf(sentence)).flatMap((clause) =>
    clause.flatMap((_, at) => [...active(clause, at), ...passive(clause, at), ...calledNew(clause, at)]),
  );
}

/** Whether the thing is one of `nouns`. In "a test script", "test" only describes another thing. */
export function isA({ thing }: Pick<Action, 'thing'>, nouns: Set<string>, tails?: Set<string>): boolean {
  const plain = thing.filter((token) => !isName(token) && token !== '"');
  while (plain.length > 1 && tails?.has(plain.at(-1) ?? '')) plain.pop();
  return (plain.at(-1) ?? '').split('/').some((word) => nouns.has(word));
}

/** The names in backticks that the thing is called by, without the backticks. */
export function namesOf({ thing }: Pick<Action, 'thing'>): string[] {
  return thing.filter(isName).map((token) => token.slice(1, -1));
}
