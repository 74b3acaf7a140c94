import { type Edit, field, type Node, parts } from '../../languages/breaks/tree.js';
import type { Damage } from './break.js';
import { declaredIn, type History, isMember, tokensIn } from './history.js';
import { type Hunk, isBalanced, marginOf } from './hunks.js';
import type { Line } from './lines.js';
import type { Unit } from './source.js';

/** A changed value or operator is seldom a refactoring. A rewritten block often is. */
const SURENESS = { fewTokens: 0.65, addition: 0.6, rewrite: 0.4 };
const FEW_TOKENS = 4;

const namesIn = (lines: Line[]): Node[] => lines.flatMap(({ names }) => names);
const parameterCount = ({ node }: Unit): number => parts(field(node, 'parameters')).length;

/** The functions that now take another number of arguments, in a language that checks it. */
export function reshapedFunctions({ formerOf }: History): Set<string> {
  const hasDefault = ({ node }: Unit): boolean => field(node, 'parameters')?.text.includes('=') === true;
  const reshaped = [...formerOf].filter(
    ([unit, former]) =>
      unit.source.syntax?.language.checksArguments &&
      parameterCount(unit) !== parameterCount(former) &&
      !hasDefault(unit),
  );
  return new Set(reshaped.flatMap(([{ name }]) => name ?? []));
}

/** Whether the file would lack a name with the hunk put back, so that it fails whatever the tests assert. */
function losesName({ unit, former, added, removed }: Hunk, history: History): boolean {
  const { source, node } = unit;
  const [leaving, returning] = [namesIn(added), namesIn(removed)];
  const restored = declaredIn(returning, former.source);
  const isLoose = (name: Node): boolean =>
    isMember(name) && !source.syntax?.language.checksArguments && name.parent?.parent?.type !== 'call_expression';
  const comesBackUndeclared = (name: Node): boolean =>
    history.isUnshared(name, former) && !restored.has(name.text) && !isLoose(name);
  if (returning.some(comesBackUndeclared)) return true;

  const gone = new Set(leaving);
  return [
    ...declaredIn(
      leaving.filter((name) => !isLoose(name)),
      source,
    ),
  ].some((name) => {
    if (restored.has(name)) return false;
    // Other files may use what is declared outside functions.
    if (!node) return !former.source.mentions.has(name);
    const staying = (source.mentions.get(name) ?? []).filter(
      (other) => !gone.has(other) && other.start >= node.start && other.end <= node.end,
    );
    return (
      staying.length > 0 &&
      !declaredIn(staying, source).has(name) &&
      leaving.some((other) => other.text === name && history.isUnshared(other, unit))
    );
  });
}

function editsOf({ unit, former, stretches }: Hunk): Edit[] {
  const { text } = unit.source;
  const [margin, oldMargin] = [marginOf(unit), marginOf(former)];
  const ending = unit.source.lines[0]?.text.endsWith('\r\n') ? '\r\n' : '\n';
  const restore = ({ text }: Line): string =>
    `${text.startsWith(oldMargin) ? margin + text.slice(oldMargin.length) : text}`.replace(/\r?\n$/, '') + ending;
  return stretches.flatMap(({ removed, added, offset }) => {
    const start = added[0]?.start ?? offset;
    const opening = start === text.length && !text.endsWith('\n') ? ending : '';
    const deletions = added.map((line) => ({ start: line.start, end: line.start + line.text.length, text: '' }));
    return [{ start, end: start, text: opening + removed.map(restore).join('') }, ...deletions];
  });
}

function surenessOf({ added, removed }: Hunk): number {
  const [now, old] = [added, removed].map((lines) => new Set(tokensIn(lines).map(({ text }) => text))) as [
    Set<string>,
    Set<string>,
  ];
  if (old.size === 0) return SURENESS.addition;
  const differing = [...now, ...old].filter((text) => !now.has(text) || !old.has(text));
  return differing.length <= FEW_TOKENS ? SURENESS.fewTokens : SURENESS.rewrite;
}

/** The hunk put back, unless the code could not load that way. */
export function putBack(hunk: Hunk, history: History, reshaped: Set<string>): Damage | undefined {
  const { unit, former, added, removed } = hunk;
  const { source } = unit;
  const shown = added.filter(({ tokens }) => tokens.length > 0);
  const [first, last] = [shown[0], shown.at(-1)];
  if (!first || !last) return undefined;
  const edits = editsOf(hunk);
  if (source.syntax && former.source.syntax) {
    const returning = namesIn(removed);
    if (!isBalanced(hunk) || losesName(hunk, history) || returning.some(({ text }) => reshaped.has(text)))
      return undefined;
    const { language, root } = source.syntax;
    const mentionsOf = (name: string): Node[] => source.mentions.get(name) ?? [];
    const reversal = {
      path: source.path,
      root,
      oldRoot: former.source.syntax.root,
      within: unit.node,
      leaving: namesIn(added),
      returning,
      mentionsOf,
    };
    const mends = language.mend ? language.mend(reversal) : [];
    if (!mends) return undefined;
    edits.push(...mends);
  }
  return {
    kind: 'hunk',
    change: 'this hunk was put back',
    line: first.number,
    endLine: last.number,
    sureness: surenessOf(hunk),
    edits,
  };
}
