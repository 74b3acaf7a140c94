import type { Breaking, ParsedFile } from '../breaks/breaking.js';
import {
  ancestor,
  descendants,
  field,
  insert,
  type Node,
  ofType,
  parts,
  precede,
  replace,
  statementsOf,
} from '../breaks/tree.js';
import { isIncidental } from '../breaks/untestable.js';
import { emptyValueFor } from './empty-values.js';

const hasFunctionType = ofType(
  'function',
  'function_declaration',
  'function_expression',
  'generator_function',
  'generator_function_declaration',
  'arrow_function',
  'method_definition',
);
const isType = ofType(
  'type_annotation',
  'opting_type_annotation',
  'omitting_type_annotation',
  'adding_type_annotation',
  'type_predicate_annotation',
  'asserts_annotation',
  'type_parameters',
  'type_arguments',
  'type_alias_declaration',
  'interface_declaration',
  'ambient_declaration',
  'function_signature',
  'method_signature',
  'abstract_method_signature',
  'index_signature',
  'implements_clause',
  'accessibility_modifier',
  'override_modifier',
  'readonly',
);
const isCast = ofType('as_expression', 'satisfies_expression', 'non_null_expression');
const isWrapper = ofType('parenthesized_expression', 'await_expression');
const isClass = ofType('class', 'class_declaration', 'abstract_class_declaration');
const holdsDeclaration = ofType(
  'lexical_declaration',
  'variable_declaration',
  'export_statement',
  'expression_statement',
);
const PATTERN = /^(?:\w+_pattern|(?:required|optional)_parameter)$/;
const ERROR_NAME = /^(?:e|err|error)$/i;

const isFunction = (node: Node): boolean => node.isNamed && hasFunctionType(node);
const isTypeScript = ({ path }: ParsedFile): boolean => /\.[cm]?tsx?$/.test(path);
const calleeOf = (node: Node | undefined): string =>
  (node?.type === 'call_expression' && field(node, 'function')?.text) || '';
const typed = (value: string, file: ParsedFile): string => (isTypeScript(file) ? `(${value}) as never` : value);

function unwrap(node: Node | undefined): Node | undefined {
  return isWrapper(node) || isCast(node) ? unwrap(parts(node)[0]) : node;
}

/** `const Button = memo(() => …)` names its function as `const Button = () => …` does. */
function withWrapper(fn: Node): Node {
  const call = fn.parent?.type === 'arguments' && parts(fn.parent)[0] === fn ? fn.parent.parent : undefined;
  const isNamedInFile = call?.field === 'value' && !ancestor(call, isFunction);
  return call && isNamedInFile && /^(?:[A-Z]\w*\.)?\w+$/.test(calleeOf(call)) ? call : fn;
}

function naming(fn: Node): ReturnType<Breaking['naming']> {
  const value = withWrapper(fn);
  const holder = value.field === 'value' || value.field === 'right' ? value.parent : fn;
  const target = ['name', 'left', 'key', 'property'].map((name) => field(holder, name)).find(Boolean);
  const isExported = holder?.type === 'export_statement' || target?.text === 'module.exports';
  const name = isExported ? (field(fn, 'name')?.text ?? 'default') : (field(target, 'property') ?? target)?.text;
  if (!holder || !name || holder.type.endsWith('pattern')) return undefined;
  const owner = field(ancestor(fn, isClass), 'name')?.text;
  let declaration = holder;
  while (declaration.parent && holdsDeclaration(declaration.parent)) declaration = declaration.parent;
  const standsAlone = /^(?:program|statement_block|class_body|object)$/.test(declaration.parent?.type ?? '');
  return { name, owner, declaration: standsAlone ? declaration : undefined };
}

function declares(name: Node): boolean {
  const { parent } = name;
  if (!parent) return false;
  if (parent.type === 'member_expression') {
    return name.field === 'property' && parent.field === 'left' && /^(?:this|exports)\./.test(parent.text);
  }
  if (PATTERN.test(parent.type))
    return !['right', 'key'].includes(name.field ?? '') && (name.field !== 'value' || parent.type === 'pair_pattern');
  if (/^(?:formal_parameters|import_clause|namespace_import|import_specifier)$/.test(parent.type)) return true;
  if (parent.type === 'for_in_statement') return name.field === 'left';
  return /^(?:name|parameter|property)$/.test(name.field ?? '') && !parent.type.startsWith('jsx');
}

/** `require('x')`, a bare name, or an object of those. */
function isReference(node: Node | undefined): boolean {
  if (node?.type === 'object') return parts(node).every((part) => isReference(field(part, 'value') ?? part));
  if (node?.type === 'member_expression') return isReference(field(node, 'object'));
  return node !== undefined && (node.type.endsWith('identifier') || calleeOf(node) === 'require');
}

/** `throw err`, `return next(err)` */
function passesErrorOn(statement: Node): boolean {
  const value = parts(statement)[0];
  if (statement.type === 'throw_statement') return ERROR_NAME.test(value?.text ?? '');
  const given = parts(field(value, 'arguments'));
  return (
    /^(?:cb|callback|done|next|(?:Promise\.)?reject)$/.test(calleeOf(value)) &&
    given.length === 1 &&
    ERROR_NAME.test(given[0]?.text ?? '')
  );
}

/** `this.cache = null` in a constructor says only that there is such a field. */
function declaresBlankField(statement: Node): boolean {
  const isBlank = /^this\.#?\w+ = (?:null|undefined|\[\]|\{\}|new \w+\(\));?$/.test(statement.text);
  return isBlank && field(statement.parent?.parent, 'name')?.text === 'constructor';
}

function isInertStatement(node: Node): boolean {
  const first = parts(node)[0];
  switch (node.type) {
    case 'import_statement':
    case 'hash_bang_line':
      return true;
    case 'export_statement':
      return !field(node, 'declaration') && (!field(node, 'value') || isReference(field(node, 'value')));
    case 'lexical_declaration':
    case 'variable_declaration':
      return parts(node).every(
        (part) => /^require\(/.test(field(part, 'value')?.text ?? '') && isReference(field(part, 'value')),
      );
    case 'expression_statement':
      if (declaresBlankField(node)) return true;
      if (/^(?:module\.)?exports\b/.test(node.text)) return isReference(field(first, 'right'));
      return (
        first?.type === 'string' ||
        isIncidental(
          calleeOf(field(first, 'right') && first?.type === 'binary_expression' ? field(first, 'right') : first),
        )
      );
    case 'if_statement': {
      const asksForError = ERROR_NAME.test(unwrap(field(node, 'condition'))?.text ?? '');
      const body = statementsOf(field(node, 'consequence'));
      return (
        asksForError &&
        !field(node, 'alternative') &&
        body.every((part) => passesErrorOn(part) || /^return;?$/.test(part.text) || isInertStatement(part))
      );
    }
    default:
      return node.type === 'throw_statement' && passesErrorOn(node);
  }
}

function inertness(node: Node): ReturnType<Breaking['inertness']> {
  const { parent, type } = node;
  if (isType(node) || (type.endsWith('port_statement') && /^\w+ type\b/.test(node.text))) return 'type';
  if (type === 'export_statement' && isType(field(node, 'declaration'))) return 'type';
  if (isCast(parent) && node !== parent?.children[0]) return 'type';
  if (type === 'public_field_definition' && !field(node, 'value')) return 'type';
  if (type === '?' && parent?.type !== 'ternary_expression') return 'type';
  return isInertStatement(node) ? 'other' : undefined;
}

function effectOf(node: Node): ReturnType<Breaking['effectOf']> {
  if (node.type === 'throw_statement') return 'throw';
  const effect =
    node.type === 'expression_statement' && !node.field?.match(/initializer|condition/) && unwrap(parts(node)[0]);
  if (!effect) return undefined;
  if (/assignment|update/.test(effect.type))
    return isFunction(field(effect, 'right') ?? effect) ? undefined : 'assignment';
  return calleeOf(effect) === 'super' ? undefined : 'call';
}

const resultOf = (node: Node): Node | undefined => (node.type === 'return_statement' ? parts(node)[0] : undefined);

/** The part of an expression that shows what kind of value it has. */
function signsOf(expression: Node | undefined, scope: Node[]): string[] {
  const node = unwrap(expression);
  if (!node) return [];
  if (isFunction(node)) return ['function'];
  if (node.type === 'new_expression') return [`new ${field(node, 'constructor')?.text}`];
  if (node.type === 'ternary_expression')
    return ['consequence', 'alternative'].flatMap((side) => signsOf(field(node, side), scope));
  if (node.type === 'identifier') {
    const declarator = scope.find(
      (other) => other.type === 'variable_declarator' && field(other, 'name')?.text === node.text,
    );
    return signsOf(field(declarator, 'value'), []);
  }
  const operator = field(node, 'operator')?.text;
  if (operator) return [operator, ...signsOf(field(node, 'right'), scope)];
  return [node.type === 'call_expression' ? calleeOf(node).replace(/^['"`[{\d]/, '_') : node.text];
}

function emptyValue(fn: Node): string | undefined {
  const declared = field(fn, 'return_type')?.text.replace(/^:\s*(?:Promise<(.*)>$)?/s, '$1') ?? '';
  const body = field(fn, 'body');
  const scope = descendants(fn, isFunction);
  const results = body?.type === 'statement_block' ? scope.flatMap((node) => resultOf(node) ?? []) : [body];
  const signs = results.slice(-5).flatMap((result) => signsOf(result, scope));
  const value = emptyValueFor(declared, signs);
  const isAsync = fn.children.some(({ type }) => type === 'async');
  const promises =
    /^:\s*Promise</.test(field(fn, 'return_type')?.text ?? '') || signs.some((sign) => /Promise|\.then$/.test(sign));
  return promises && !isAsync ? `Promise.resolve(${value})` : value;
}

export const breaking: Breaking = {
  grammarOf(path) {
    if (/\.[cm]?ts$/.test(path)) return 'tree-sitter-typescript/tree-sitter-typescript.wasm';
    if (path.endsWith('.tsx')) return 'tree-sitter-typescript/tree-sitter-tsx.wasm';
    return 'tree-sitter-javascript/tree-sitter-javascript.wasm';
  },
  checks: 'nothing',
  isFunction,
  naming,
  declares,
  inertness,
  effectOf,
  resultOf,
  emptyValue,
  // The old code stays behind the new `return`, so that TypeScript infers the same type for other files.
  emptyBody(fn, value, file) {
    const body = field(fn, 'body');
    if (!body || field(fn, 'name')?.text === 'constructor') return undefined;
    if (body.type !== 'statement_block') return replace(body, `(true ? ${typed(value, file)} : ${body.text})`);
    return insert(body.start + 1, ` if (true) return ${typed(value, file)};`);
  },
  emptyResult: (node, value, file) => replace(node, `return true ? ${typed(value, file)} : (${resultOf(node)?.text});`),
  remove: (node) => replace(node, ';'),
  force: (condition, to) => replace(condition, to === 'negated' ? `(!(${condition.text}))` : `(${to})`),
  levelOrder(node) {
    const call = node.parent?.type === 'arguments' ? node.parent.parent : undefined;
    return /\.(?:sort|toSorted)$/.test(calleeOf(call)) ? replace(node, '() => 0') : undefined;
  },
  trap: (statement) => precede(statement, "if (true) throw new Error('reached');"),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) && (() => { throw new Error('reached'); })())`),
  // ts-jest and ts-node refuse a file with an unused name or a type that is no longer narrowed.
  silence(file) {
    const first = file.root.children.find(({ type }) => type !== 'hash_bang_line');
    return first && isTypeScript(file) ? [insert(first.start, '// @ts-nocheck\n')] : [];
  },
};
