import type { Breaking, ParsedFile } from '../../languages/breaks/breaking.js';
import {
  ancestor,
  descendants,
  field,
  type Node,
  parts,
  replace,
  statementsOf,
  type TextEdit,
} from '../../languages/breaks/tree.js';
import type { Damage } from './break.js';
import type { Novelty } from './refactoring.js';
import { tokensOf, type Unit } from './source.js';

const SURENESS = { body: 0.9, negated: 0.85, branch: 0.8, result: 0.75, statement: 0.7, earlyExit: 0.55, operand: 0.5 };

const BRANCH = /^(?:if_statement|if_expression|elif_clause)$/;
const CHOICE = /^(?:ternary|conditional)_expression$/;
const NOTHING = /^(?:undefined|null|nil|None|false|False|void 0)$/;
const EMPTY = /^(?:''|""|``|\[\]|\{\}|\(\)|0|Object\.create\(null\))$/;
export const EARLY_EXIT = /^(?:return|continue|break)\b/;
const SETS_VARIABLE = /^\w+ = /;
const FILLS_CACHE = /^[\w.#]*(?:cache|memo)\w*(?:\[.*\] = |\.(?:set|insert|store)\(| = )/i;
const READS_FIELD = /^&?\w+\.#?\w+$/;
const SETS_NOTHING = / = (?:undefined|null|false);?$/;
const THROWS = /^(?:throw|raise|panic|unreachable)\b/;

interface Scope {
  unit: Unit;
  language: Breaking;
  file: ParsedFile;
  /** The statements of a branch or a body that do something. */
  activeIn(block: Node | undefined): Node[];
  hasNewLine(node: Node): boolean;
  emptyValueOf(fn: Node): string | undefined;
}

interface Site {
  damage: Damage;
  /** The break is made only if the change wrote this part. */
  head: Node;
  /** A statement whose own break would do the same. */
  covers?: Node;
}

function site(
  node: Node,
  edit: TextEdit | undefined,
  what: Omit<Damage, 'line' | 'endLine' | 'edits'>,
): Site | undefined {
  return (
    edit && { head: node, damage: { affected: node, ...what, line: node.line, endLine: node.endLine, edits: [edit] } }
  );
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
  if (!otherwise && body.length > 1 && !body.some(scope.hasNewLine)) {
    // Only the condition is new, so the code that it guards is not the change's to test.
    const change = 'this condition was made always true';
    const what = { kind: 'condition', change, sureness: SURENESS.branch, mayHang } as const;
    return site(condition, scope.language.force(condition, 'true'), what);
  }
  if (!otherwise) {
    // If tests take the branch and get the same without it, it is likely a short cut or a needless conversion.
    const exitsEarly = only !== undefined && EARLY_EXIT.test(only.text);
    const found = site(node, scope.language.remove(node), {
      kind: 'condition',
      change: 'this `if` was removed',
      sureness: exitsEarly ? SURENESS.earlyExit : SURENESS.branch,
      affected: body[0],
      mayBeEquivalent: exitsEarly || SETS_VARIABLE.test(only?.text ?? ''),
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
  if (!condition) return undefined;
  return site(condition, language.force(condition, 'false'), {
    kind: 'condition',
    change: 'this condition was made always false',
    sureness: SURENESS.result,
    mayBeEquivalent: true,
    trap: language.trapIfTrue(condition),
  });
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

/** The last alternative of a condition, or a default. An empty default mostly serves the type checker. */
function operandSite(node: Node, { language }: Scope): Site | undefined {
  const operator = field(node, 'operator')?.text ?? '';
  const [left, right] = [field(node, 'left'), field(node, 'right')];
  if (!left || !right || !/^(?:\|\||\?\?|or)$/.test(operator)) return undefined;
  const lastWord = right.text.slice(right.text.lastIndexOf(' ') + 1);
  if (NOTHING.test(lastWord) || EMPTY.test(right.text) || field(node.parent, 'operator')?.text === operator)
    return undefined;
  const edit = language.checks === 'types' ? language.force(right, 'false') : replace(node, left.text);
  const change = `the right side of this \`${operator}\` was removed`;
  const isDefault = operator === '??';
  return site(right, edit, {
    kind: 'condition',
    change,
    sureness: SURENESS.operand,
    mayBeEquivalent: !isDefault,
    trap: isDefault ? undefined : language.trapIfTrue(right),
  });
}

function orderSite(node: Node, { language }: Scope): Site | undefined {
  const change = 'this sort order was removed';
  return site(node, language.levelOrder?.(node), { kind: 'statement', change, sureness: SURENESS.result });
}

/** A break of a part of a line. Tests that notice it would notice a break of the whole line too. */
const finerSiteAt = (node: Node, scope: Scope): Site | undefined => orderSite(node, scope) ?? operandSite(node, scope);

function siteAt(node: Node, scope: Scope): Site | undefined {
  const effect = scope.language.effectOf(node);
  if (effect) {
    const mayHang = effect === 'assignment' && openLoopAround(node, scope) !== undefined;
    return site(node, scope.language.remove(node), {
      kind: 'statement',
      change: 'this statement was removed',
      sureness: SURENESS.statement,
      // In JavaScript, a field that was never set reads as false too.
      mayBeEquivalent:
        FILLS_CACHE.test(node.text) || (scope.unit.name === 'constructor' && SETS_NOTHING.test(node.text)),
      mayHang,
    });
  }
  if (BRANCH.test(node.type)) return branchSite(node, scope);
  if (CHOICE.test(node.type)) return choiceSite(node, scope);
  const result = scope.language.resultOf(node);
  return result && resultSite(node, result, scope);
}

/** It takes no argument and returns a field. Few projects would write a test for that. */
function isGetter(fn: Node, result = ''): boolean {
  return READS_FIELD.test(result) && parts(field(fn, 'parameters')).every(({ text }) => /\bself$/.test(text));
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
    affected: statements[0],
    onlyProves: isGetter(fn, result),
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
    hasNewLine: ({ line, endLine }) => source.lines.slice(line - 1, endLine).some(novelty.isNew),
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
  const covered = new Set(sites.map(({ covers }) => covers));
  const isCovered = (node: Node): boolean =>
    covered.has(node) || (node.parent?.type === 'expression_statement' && covered.has(node.parent));
  const isClosed = (node: Node): boolean =>
    inert.has(node) || node.type === 'ERROR' || (language.isFunction(node) && language.naming(node) !== undefined);
  const nodes = descendants(unit.node ?? root, isClosed)
    .filter((node) => node.isNamed && !isClosed(node) && (node.line < node.endLine || isNewAt(node.line)))
    .filter((node) => unit.node || ancestor(node, language.isFunction));
  const taken = new Set<number>();
  function addSites(find: typeof siteAt): void {
    for (const node of nodes) {
      const found = taken.has(node.line) || isCovered(node) ? undefined : find(node, scope);
      if (!found || taken.has(found.damage.line) || inert.has(found.head) || !isNew(found.head)) continue;
      sites.push(found);
      taken.add(found.damage.line);
      covered.add(found.covers);
    }
  }
  addSites(finerSiteAt);
  for (const { damage } of sites) taken.add(damage.line);
  addSites(siteAt);
  return sites.map(({ damage }) => damage);
}
