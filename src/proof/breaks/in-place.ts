import type { Breaking, ParsedFile } from '../../languages/breaks/breaking.js';
import {
  ancestor,
  descendants,
  field,
  type Node,
  parts,
  statementsOf,
  type TextEdit,
} from '../../languages/breaks/tree.js';
import type { Damage } from './break.js';
import type { Novelty } from './refactoring.js';
import { tokensOf, type Unit } from './source.js';

/** An early exit with no value is often a short cut to the same result. */
const SURENESS = { body: 0.9, negated: 0.85, branch: 0.8, result: 0.75, statement: 0.7, earlyExit: 0.45 };

const BRANCH = /^(?:if_statement|if_expression|elif_clause)$/;
const CHOICE = /^(?:ternary|conditional)_expression$/;
const NOTHING = /^(?:undefined|null|nil|None|false|False|void 0)$/;
const EARLY_EXIT = /^(?:return(?: (?:undefined|null|nil|None|false|False))?|continue|break);?$/;
const THROWS = /^(?:throw|raise|panic|unreachable)\b/;

interface Scope {
  unit: Unit;
  language: Breaking;
  file: ParsedFile;
  /** The statements of a branch or a body that do something. */
  activeIn(block: Node | undefined): Node[];
  emptyValueOf(fn: Node): string | undefined;
}

/** A break, the part of the code that must be new for it to be made, and a statement that it makes no sense to break as well. */
interface Site {
  damage: Damage;
  head: Node;
  covers?: Node;
}

function site(
  node: Node,
  edit: TextEdit | undefined,
  what: Pick<Damage, 'kind' | 'change' | 'sureness' | 'mayHang'>,
): Site | undefined {
  return edit && { head: node, damage: { ...what, line: node.line, endLine: node.endLine, edits: [edit] } };
}

const bare = (text: string): string => text.replace(/[\s(),]/g, '').replaceAll('"', "'");

/** The nearest loop that only its own body can end. */
function openLoopAround(node: Node, { language }: Scope): Node | undefined {
  const isOpen = (loop: Node): boolean =>
    /^(?:while_|do_statement|loop_expression)/.test(loop.type) ||
    /^for\s*(?:\{|\(;;|[^;{:]*\{)/.test(loop.type === 'for_statement' ? loop.text.slice(0, 100) : '');
  const found = ancestor(node, (above) => isOpen(above) || language.isFunction(above));
  return found && isOpen(found) ? found : undefined;
}

function branchSite(node: Node, scope: Scope): Site | undefined {
  const condition = field(node, 'condition');
  if (!condition) return undefined;
  const body = scope.activeIn(field(node, 'consequence'));
  // Python hangs every `elif` and the `else` on the first `if`.
  const otherwise =
    node.type === 'elif_clause'
      ? parts(node.parent).find(({ start }) => start >= node.end)
      : field(node, 'alternative');
  const mayHang = openLoopAround(node, scope) !== undefined;
  const only = body.length === 1 ? body[0] : undefined;
  if (!otherwise) {
    const sureness = only && EARLY_EXIT.test(only.text) ? SURENESS.earlyExit : SURENESS.branch;
    const found = site(node, scope.language.remove(node), {
      kind: 'condition',
      change: 'this `if` was removed',
      sureness,
      mayHang,
    });
    return found && { ...found, head: condition, covers: only };
  }
  // Sending every call into a branch that throws would fail a test that asserts nothing.
  const throws = (statements: Node[]): boolean => statements.some(({ text }) => THROWS.test(text));
  const to = throws(body) ? 'false' : throws(statementsOf(otherwise)) ? 'true' : 'negated';
  const change = to === 'negated' ? 'this condition was negated' : `this condition was made always ${to}`;
  const found = site(condition, scope.language.force(condition, to), {
    kind: 'condition',
    change,
    sureness: to === 'negated' ? SURENESS.negated : SURENESS.branch,
    mayHang,
  });
  return found && { ...found, covers: to === 'false' ? only : undefined };
}

function choiceSite(node: Node, { language }: Scope): Site | undefined {
  const condition = field(node, 'condition') ?? parts(node)[1];
  const what = {
    kind: 'condition',
    change: 'this condition was made always false',
    sureness: SURENESS.result,
  } as const;
  return condition && site(condition, language.force(condition, 'false'), what);
}

function resultSite(node: Node, result: Node, scope: Scope): Site | undefined {
  const fn = ancestor(node, scope.language.isFunction);
  const last = statementsOf(field(fn, 'body')).at(-1);
  // Emptying the last result is much the same as emptying the body.
  if (
    !fn ||
    !last ||
    (last.start === node.start && last.endLine === node.endLine) ||
    NOTHING.test(result.text) ||
    THROWS.test(result.text)
  )
    return undefined;
  const value = scope.emptyValueOf(fn);
  if (value === undefined || bare(value) === bare(result.text)) return undefined;
  const what = {
    kind: 'statement',
    change: 'this result was replaced by an empty one',
    sureness: SURENESS.result,
  } as const;
  return site(node, scope.language.emptyResult(node, value, scope.file), what);
}

function siteAt(node: Node, scope: Scope): Site | undefined {
  const effect = scope.language.effectOf(node);
  if (effect) {
    const mayHang = effect === 'assignment' && openLoopAround(node, scope) !== undefined;
    return site(node, scope.language.remove(node), {
      kind: 'statement',
      change: 'this statement was removed',
      sureness: SURENESS.statement,
      mayHang,
    });
  }
  if (BRANCH.test(node.type)) return branchSite(node, scope);
  if (CHOICE.test(node.type)) return choiceSite(node, scope);
  const result = scope.language.resultOf(node);
  return result && resultSite(node, result, scope);
}

function bodySite(fn: Node, scope: Scope): Site | undefined {
  const statements = scope.activeIn(field(fn, 'body'));
  const value = scope.emptyValueOf(fn);
  if (value === undefined || statements.length === 0) return undefined;
  const only = statements.length === 1 ? statements[0] : undefined;
  const result = only && (scope.language.resultOf(only) ?? only).text;
  if (result !== undefined && (NOTHING.test(result) || bare(result) === bare(value) || /NotImplemented/.test(result)))
    return undefined;
  const what = {
    kind: 'body',
    change: `the body of \`${scope.unit.name}\` was emptied`,
    sureness: SURENESS.body,
  } as const;
  const found = site(fn, scope.language.emptyBody(fn, value, scope.file), what);
  return found && { ...found, covers: only && scope.language.effectOf(only) ? only : undefined };
}

/** At most one break for each new line of a function, and its emptied body if `isNewFunction`. */
export function breakInPlace(unit: Unit, isNewFunction: boolean, novelty: Novelty): Damage[] {
  const { source } = unit;
  if (!source.syntax || source.syntax.inert.has(source.syntax.root)) return [];
  const { language, root, inert } = source.syntax;
  const file = { path: source.path, root };
  const emptyValues = new Map<Node, string | undefined>();
  const scope: Scope = {
    unit,
    language,
    file,
    activeIn: (block) => statementsOf(block).filter((node) => !inert.has(node)),
    emptyValueOf: (fn) =>
      (emptyValues.has(fn) ? emptyValues : emptyValues.set(fn, language.emptyValue(fn, file))).get(fn),
  };
  const isNewAt = (number: number): boolean => source.lines.slice(number - 1, number).some(novelty.isNew);
  function isNew(head: Node): boolean {
    // A change inside a callback is not a change to the statement that holds it.
    const last = descendants(head, language.isFunction).find(language.isFunction)?.line ?? head.endLine;
    return (
      source.lines.slice(head.line - 1, last).some(novelty.isNew) &&
      (isNewFunction || !novelty.wasRemoved(tokensOf(head, source), unit))
    );
  }

  const sites = isNewFunction && unit.node ? [bodySite(unit.node, scope)].flatMap((found) => found ?? []) : [];
  const taken = new Set(sites.map(({ damage }) => damage.line));
  const covered = new Set(sites.map(({ covers }) => covers));
  const isClosed = (node: Node): boolean =>
    inert.has(node) || node.type === 'ERROR' || (language.isFunction(node) && language.naming(node) !== undefined);
  for (const node of descendants(unit.node ?? root, isClosed)) {
    if (
      !node.isNamed ||
      taken.has(node.line) ||
      isClosed(node) ||
      covered.has(node) ||
      (node.parent?.type === 'expression_statement' && covered.has(node.parent))
    )
      continue;
    if ((node.line === node.endLine && !isNewAt(node.line)) || (!unit.node && !ancestor(node, language.isFunction)))
      continue;
    const found = siteAt(node, scope);
    if (!found || taken.has(found.damage.line) || inert.has(found.head) || !isNew(found.head)) continue;
    sites.push(found);
    taken.add(found.damage.line);
    covered.add(found.covers);
  }
  return sites.map(({ damage }) => damage);
}
