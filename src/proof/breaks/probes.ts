// A break that every test misses may still be no gap. A probe is one more version of the file, which tells.

import { type Node, replace, type TextEdit } from '../../languages/breaks/tree.js';
import type { FileVersion } from './source.js';

const HOLDS_STATEMENTS = /^(?:(?:statement_)?block|switch_(?:case|default)|\w+_case)$/;

function isStatement({ type, field, parent, isNamed }: Node): boolean {
  if (!parent || !isNamed) return false;
  if (parent.type === 'match_arm') return field === 'value';
  if (field === 'consequence') return type.endsWith('_statement');
  return HOLDS_STATEMENTS.test(parent.type) && (field === undefined || field === 'body') && type !== 'case_clause';
}

/** The statement that a node is, or is part of. A function's parameters lie in none. */
export function statementAround(node: Node | undefined, source: FileVersion): Node | undefined {
  const language = source.syntax?.language;
  if (!node || (language?.isFunction(node) && language.naming(node))) return undefined;
  return isStatement(node) ? node : statementAround(node.parent, source);
}

/** The innermost node at an offset of the file. */
export function nodeAt(node: Node, offset: number): Node {
  const child = node.children.find(({ start, end }) => start <= offset && offset < end);
  return child ? nodeAt(child, offset) : node;
}

/** Fails every test that gets as far as this node. */
export function trapAt(node: Node | undefined, source: FileVersion): TextEdit | undefined {
  const statement = statementAround(node, source);
  return statement && source.syntax?.language.trap(statement);
}

/** Fails the build, unless a feature or a build tag leaves this node out of it. */
export function buildErrorAt(node: Node | undefined, source: FileVersion): TextEdit | undefined {
  const statement = source.syntax?.language.mayBeLeftOut?.(source.text) && statementAround(node, source);
  return statement ? replace(statement, `{ no_such_function(); ${statement.text} }`) : undefined;
}
