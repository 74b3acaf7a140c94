import { ancestor, field, type Node, parts, type TextEdit } from '../../languages/breaks/tree.js';
import { raisesError } from '../../languages/breaks/untestable.js';
import type { Damage } from './break.js';
import { type CodeOrigins, declaredIn, isMember, renamed, tokensIn } from './history.js';
import { type Hunk, isBalanced, marginOf } from './hunks.js';
import { EARLY_EXIT } from './in-place.js';
import type { SourceLine, SourceToken } from './lines.js';
import { nodeAt, statementAround } from './probes.js';
import type { Novelty } from './refactoring.js';
import { type FileVersion, mentionsOf, type Unit } from './source.js';

const SURENESS = { value: 0.65, addition: 0.6, rewrite: 0.4 };
const MAX_CHANGED_VALUES = 2;
/** A hunk that grows by more than this is mostly new code. */
const MAX_REWRITE_GROWTH = 2;

/** What the rest of the change did. */
interface Circumstances {
  history: CodeOrigins;
  novelty: Novelty;
  reshaped: Set<string>;
  renames: Map<string, string>;
}

const namesIn = (lines: SourceLine[]): Node[] => lines.flatMap(({ names }) => names);
const parameterCount = ({ node }: Unit): number => parts(field(node, 'parameters')).length;

/** The functions that their old calls no longer fit. */
export function reshapedFunctions({ formerOf, spell }: CodeOrigins): Set<string> {
  function signatureOf(unit: Unit): string {
    const bodyStart = field(unit.node, 'body')?.start ?? 0;
    return spell(
      tokensIn(unit.lines).filter(({ start }) => start < bodyStart),
      unit,
    ).join(' ');
  }
  function isReshaped([unit, former]: [Unit, Unit]): boolean {
    const checks = unit.source.syntax?.language.checks;
    if (checks === 'types') return signatureOf(unit) !== signatureOf(former);
    const hasDefault = /[=*]/.test(field(unit.node, 'parameters')?.text ?? '');
    return checks === 'names-and-counts' && !hasDefault && parameterCount(unit) !== parameterCount(former);
  }
  return new Set([...formerOf].filter(isReshaped).flatMap(([{ name }]) => name ?? []));
}

/** Whether the file would lack a name with the hunk put back, so that it fails whatever the tests assert. */
function losesName({ unit, former, added, removed }: Hunk, { history, renames }: Circumstances): boolean {
  const { source } = unit;
  // JavaScript reads a missing property as undefined.
  const mustExist = (name: Node): boolean =>
    !isMember(name) || source.syntax?.language.checks !== 'nothing' || name.parent?.field === 'function';
  const [leaving, returning] = [namesIn(added).filter(mustExist), namesIn(removed).filter(mustExist)];
  const restored = new Set([...declaredIn(returning, former.source)].map((name) => renames.get(name) ?? name));
  const isUndeclared = (name: Node): boolean =>
    history.isUnshared(name, former) && !restored.has(name.text) && !renames.has(name.text);
  if (returning.some(isUndeclared)) return true;

  const gone = new Set(leaving);
  function isMissed(name: Node): boolean {
    if (restored.has(name.text) || !source.syntax?.language.declares(name)) return false;
    const { isFunction } = source.syntax.language;
    const node = unit.node ?? ancestor(name, (above) => isFunction(above) && field(above, 'name') !== name);
    // Other files may use what is declared outside functions.
    if (!node) return !former.source.mentions.has(name.text);
    const inScope = mentionsOf(source, name.text, isMember(name) ? undefined : node);
    const staying = inScope.filter((other) => !gone.has(other) && isMember(other) === isMember(name));
    const isDeclaredEarlier =
      declaredIn(
        staying.filter(({ start }) => start < name.start),
        source,
      ).size > 0;
    return (
      staying.some((other) => !source.syntax?.language.declares(other)) &&
      !isDeclaredEarlier &&
      history.isUnshared(name, unit)
    );
  }
  return leaving.some(isMissed);
}

/** Adds what lies inside the brackets that the lines open: a function there is no line of theirs, but goes with them. */
function withEnclosed(lines: SourceLine[], source: FileVersion): SourceLine[] {
  let depth = 0;
  return lines.flatMap((line, at) => {
    depth = Math.max(0, depth + line.balance);
    const next = lines[at + 1];
    return next && depth > 0 ? source.lines.slice(line.number - 1, next.number - 1) : line;
  });
}

function editsOf({ unit, former, stretches }: Hunk, { renames }: Circumstances): TextEdit[] {
  const { text } = unit.source;
  const [margin, oldMargin] = [marginOf(unit), marginOf(former)];
  const ending = unit.source.lines[0]?.text.endsWith('\r\n') ? '\r\n' : '\n';
  function restore(line: SourceLine): string {
    const old = renamed(line, renames).replace(/\r?\n$/, '');
    return (old.startsWith(oldMargin) ? margin + old.slice(oldMargin.length) : old) + ending;
  }
  return stretches.flatMap((stretch) => {
    const { offset } = stretch;
    const [removed, added] = [withEnclosed(stretch.removed, former.source), withEnclosed(stretch.added, unit.source)];
    const start = added[0]?.start ?? offset;
    const opening = start === text.length && !text.endsWith('\n') ? ending : '';
    const deletions = added.map((line) => ({ start: line.start, end: line.start + line.text.length, text: '' }));
    return [{ start, end: start, text: opening + removed.map(restore).join('') }, ...deletions];
  });
}

function holdsInOrder(all: SourceToken[], some: SourceToken[]): boolean {
  let found = 0;
  for (const { text } of all) if (text === some[found]?.text) found++;
  return found === some.length;
}

/** To add to the old code, or to change a value, an operator or one name in it, is to change what it does. A rewrite may not. */
function shapeOf({ added, removed }: Hunk): keyof typeof SURENESS {
  const [now, old] = [tokensIn(added), tokensIn(removed)];
  if (holdsInOrder(now, old)) return 'addition';
  if (now.length !== old.length) return 'rewrite';
  const swapped = now.filter(({ text }, at) => text !== old[at]?.text);
  const most = swapped.some(({ name }) => name) ? 1 : MAX_CHANGED_VALUES;
  return swapped.length <= most ? 'value' : 'rewrite';
}

/** Whether a hunk changes an error only from its first string on. Few projects pin the wording of every message. */
function rewordsError({ unit, former, added, removed }: Hunk): boolean {
  function beforeMessage(lines: SourceLine[], source: FileVersion): string | undefined {
    const [first, last] = [tokensIn(lines)[0], tokensIn(lines).at(-1)];
    const statement = source.syntax && first && statementAround(nodeAt(source.syntax.root, first.start), source);
    if (!statement || !last || last.start > statement.end || !raisesError(statement.text)) return undefined;
    return /^([^'"`]*?)\s*[a-z]?['"`]/.exec(statement.text)?.[1];
  }
  const now = beforeMessage(added, unit.source);
  return now !== undefined && now === beforeMessage(removed, former.source);
}

/** For a hunk that only swaps values or operators: which, as in `< → <=`. */
function swapOf(hunk: Hunk): string | undefined {
  if (shapeOf(hunk) !== 'value') return undefined;
  const old = tokensIn(hunk.removed);
  const swaps = tokensIn(hunk.added).flatMap(({ text }, at) =>
    text === old[at]?.text ? [] : `${old[at]?.text} → ${text}`,
  );
  return [...new Set(swaps)].join(', ');
}

const countBranches = (lines: SourceLine[]): number => tokensIn(lines).filter(({ text }) => text === 'if').length;

/** Whether a hunk says anew what the old lines said. What its tests miss, they missed before the change too. */
export function restates(hunk: Hunk): boolean {
  if (!hunk.unit.source.syntax) return false;
  const keepsSize = tokensIn(hunk.added).length <= MAX_REWRITE_GROWTH * tokensIn(hunk.removed).length;
  const addsBranch = countBranches(hunk.added) > countBranches(hunk.removed);
  return (keepsSize && !addsBranch && shapeOf(hunk) === 'rewrite') || rewordsError(hunk);
}

/** The hunk put back, unless the code could not load that way. */
export function putBack(hunk: Hunk, circumstances: Circumstances): Damage | undefined {
  const { novelty, reshaped } = circumstances;
  const { unit, former, added, removed } = hunk;
  const { source } = unit;
  const shown = added.filter(novelty.isNew);
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return undefined;
  const edits = editsOf(hunk, circumstances);
  if (source.syntax && former.source.syntax) {
    const returning = namesIn(removed);
    if (!isBalanced(hunk) || losesName(hunk, circumstances) || returning.some(({ text }) => reshaped.has(text)))
      return undefined;
    // A new class or `impl` is a declaration too. Its functions have breaks of their own.
    const wrapsFunctions =
      !unit.node &&
      removed.length === 0 &&
      withEnclosed(added, source).filter(({ isCode }) => isCode).length > added.length;
    if (wrapsFunctions) return undefined;
    const { language, root } = source.syntax;

    const reversal = {
      path: source.path,
      root,
      oldRoot: former.source.syntax.root,
      within: unit.node,
      leaving: namesIn(added),
      returning,
      mentionsOf: (name: string, within?: Node) => mentionsOf(source, name, within),
    };
    const mends = language.mend ? language.mend(reversal) : [];
    if (!mends) return undefined;
    edits.push(...mends);
  }
  const shape = shapeOf(hunk);
  const addsExit = removed.length === 0 && EARLY_EXIT.test(first.text.trim());
  return {
    kind: 'hunk',
    change: 'this hunk was put back',
    line: first.number,
    endLine: last.number,
    sureness: SURENESS[shape],
    affected: source.syntax && nodeAt(source.syntax.root, first.tokens[0]?.start ?? first.start),
    swap: swapOf(hunk),
    onlyProves: restates(hunk),
    mayBeEquivalent: source.syntax && (shape === 'rewrite' || addsExit),
    edits,
  };
}
