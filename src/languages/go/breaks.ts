import { memoised } from '../../text/memo.js';
import type { Breaking, Reversal } from '../breaks/breaking.js';
import {
  descendants,
  field,
  insert,
  type Node,
  parts,
  precede,
  replace,
  statementsOf,
  type TextEdit,
} from '../breaks/tree.js';
import { isForOtherSystem, isIncidental } from '../breaks/untestable.js';

// Go refuses unused names and a function that may not return, so code is never taken out: it is put behind `if false`.

const ERROR_NAME = /^(?:\w+\.)*(?:err|\w+Err)\d?$/;

const isFunction = ({ type }: Node): boolean => /^(?:function_declaration|method_declaration|func_literal)$/.test(type);
const calleeOf = (node: Node | undefined): string =>
  (node?.type === 'call_expression' && field(node, 'function')?.text) || '';
const resultOf = (node: Node): Node | undefined => (node.type === 'return_statement' ? parts(node)[0] : undefined);

function declares({ parent, field: role }: Node): boolean {
  if (parent?.type !== 'expression_list') return role === 'name' && parent?.type !== 'qualified_type';
  return parent.field === 'left' && parent.parent?.children.some(({ type }) => type === ':=') === true;
}

/** `return nil, err`, also with the error wrapped. */
function passesErrorOn(statement: Node): boolean {
  const last = parts(resultOf(statement)).at(-1);
  return last !== undefined && [last, ...parts(field(last, 'arguments'))].some(({ text }) => ERROR_NAME.test(text));
}

const isAside = (node: Node): boolean =>
  /^(?:expression|defer)_statement$/.test(node.type) && isIncidental(calleeOf(parts(node)[0]));

function checksError(node: Node | undefined): boolean {
  if (node?.type !== 'if_statement' || field(node, 'alternative')) return false;
  const tested = field(node, 'condition')?.text.match(/^([\w.]+) != nil$/)?.[1] ?? '';
  const body = statementsOf(field(node, 'consequence'));
  return (
    ERROR_NAME.test(tested) && body.every((part) => passesErrorOn(part) || part.text === 'return' || isAside(part))
  );
}

function inertness(node: Node): ReturnType<Breaking['inertness']> {
  if (/^(?:package_clause|import_declaration|type_declaration)$/.test(node.type) || isAside(node)) return 'other';
  if (!node.parent)
    return node.children.some((child) => child.type === 'comment' && isForOtherSystem(child.text))
      ? 'other'
      : undefined;
  if (checksError(node)) return field(node, 'initializer') ? undefined : 'other';
  return node.field !== 'initializer' && checksError(node.parent) ? 'other' : undefined;
}

function effectOf(node: Node): ReturnType<Breaking['effectOf']> {
  // The clauses of `for`, `if` and `select` are statements too.
  if (node.field) return undefined;
  if (checksError(node)) return 'call';
  if (/^(?:assignment|inc|dec)_statement$/.test(node.type))
    return node.text.startsWith('_ =') ? undefined : 'assignment';
  const callee = node.type === 'expression_statement' ? calleeOf(parts(node)[0]) : '';
  return callee && callee !== 'panic' ? 'call' : undefined;
}

/** A value that can be used: a nil pointer, map, function or channel would merely panic or hang. */
function emptyOf(type: Node | undefined): string | undefined {
  if (!type || type.type === 'function_type' || type.type === 'channel_type') return undefined;
  if (type.type === 'pointer_type') return `new(${type.text.slice(1)})`;
  if (type.type === 'map_type') return `${type.text}{}`;
  if (type.type === 'slice_type' || /^(?:error|any|interface\{\})$/.test(type.text)) return 'nil';
  if (/^(?:u?int\d*|float\d+|byte|rune)$/.test(type.text)) return '0';
  return type.text === 'bool' ? 'false' : type.text === 'string' ? '""' : `*new(${type.text})`;
}

function emptyValue(fn: Node): string | undefined {
  const result = field(fn, 'result');
  if (result?.type !== 'parameter_list') return result ? emptyOf(result) : '';
  const values = parts(result).flatMap((group) => {
    const names = group.children.filter((child) => child.field === 'name');
    return (names.length > 0 ? names : [group]).map(() => emptyOf(field(group, 'type')));
  });
  return values.includes(undefined) ? undefined : values.join(', ');
}

/** Each import by the name that the file uses for it. */
const importsOf = memoised((root: Node): Map<string, Node> => {
  const declarations = root.children.filter(({ type }) => type === 'import_declaration');
  const specs = declarations.flatMap((node) => descendants(node)).filter(({ type }) => type === 'import_spec');
  const lastWord = (spec: Node): string => spec.text.match(/(\w+)(?:[/.]v\d+)?"$/)?.[1] ?? '';
  return new Map(specs.map((spec) => [field(spec, 'name')?.text ?? lastWord(spec), spec]));
});

/** The statement after which a local variable can be given a use. */
function declarationOf(name: Node): Node | undefined {
  const statement = name.parent?.parent;
  return statement && /var_declaration$/.test(statement.type) && !statement.field ? statement : undefined;
}

/** Brings back the imports that the old lines need, and finds a use for what only the new lines used. */
function mend({ root, oldRoot, within, leaving, returning, mentionsOf }: Reversal): TextEdit[] {
  const [imports, oldImports] = [importsOf(root), importsOf(oldRoot)];
  const needed = new Set(returning.map(({ text }) => text));
  const packageEnd = root.children.find(({ type }) => type === 'package_clause')?.end ?? 0;
  const edits = [...oldImports].flatMap(([name, spec]) =>
    needed.has(name) && !imports.has(name) ? insert(packageEnd, `; import ${spec.text}`) : [],
  );
  const gone = new Set(leaving);
  for (const name of new Set(leaving.map(({ text }) => text))) {
    if (needed.has(name)) continue;
    const spec = imports.get(name);
    const usesPackage = (node: Node): boolean =>
      !gone.has(node) && (node.field === 'operand' || node.field === 'package');
    if (spec && !mentionsOf(name).some(usesPackage)) edits.push(replace(spec, `_ ${field(spec, 'path')?.text}`));
    for (const node of within && name !== '_' ? mentionsOf(name, within) : []) {
      const statement = !gone.has(node) && declares(node) && declarationOf(node);
      if (statement) edits.push(insert(statement.end, `; _ = ${name}`));
    }
  }
  return edits;
}

export const breaking: Breaking = {
  grammarOf: () => 'tree-sitter-go/tree-sitter-go.wasm',
  checks: 'types',
  isFunction,
  naming(fn) {
    const name = field(fn, 'name')?.text;
    const owner = field(parts(field(fn, 'receiver'))[0], 'type')?.text.match(/\w+/)?.[0];
    return name ? { name, owner, declaration: fn } : undefined;
  },
  declares,
  inertness,
  effectOf,
  resultOf,
  emptyValue,
  emptyBody(fn, value) {
    const body = field(fn, 'body');
    return body && insert(body.start + 1, ` if true { return ${value} };`);
  },
  emptyResult: (node, value) => insert(node.start, `if true { return ${value} }; `),
  remove: (node) => replace(node, `if false { ${node.text} }`),
  force(condition, to) {
    const prefix = { negated: '!', true: 'true || ', false: 'false && ' }[to];
    return replace(condition, `${prefix}(${condition.text})`);
  },
  trap: (statement) => precede(statement, 'if true { panic("reached") };'),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) && func() bool { panic("reached") }())`),
  mayBeLeftOut: (text) => /^\/\/(?:go:build| \+build) /m.test(text),
  mend,
};
