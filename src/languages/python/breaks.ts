import type { Breaking } from '../breaks/breaking.js';
import {
  ancestor,
  descendants,
  field,
  insert,
  type Node,
  parts,
  replace,
  statementsOf,
  type TextEdit,
} from '../breaks/tree.js';
import { isIncidental } from '../breaks/untestable.js';

/** Emptied, these leave an object without its attributes, or `with` without its value, and so merely raise. */
const MUST_RUN = /^__(?:init|new|post_init|a?enter|a?next|await|get)__$/;
const MUST_RUN_DECORATOR = /contextmanager|overload|abstract/;
const TARGET_LIST = /^(?:pattern_list|tuple_pattern|list_pattern|list_splat_pattern|dictionary_splat_pattern)$/;

/** The empty value for a declared type, a special method, or an expression that shows its type. */
const EMPTY_VALUES = [
  {
    value: "''",
    type: /^(?:str|__str__|__repr__|__format__|__fspath__)$/,
    code: /^[rf]*['"]|^(?:str|repr)$|\.(?:join|format|[lr]?strip|lower|upper|replace)$/,
  },
  { value: "b''", type: /^(?:bytes|__bytes__)$/, code: /^b['"]|^bytes$|\.encode$/ },
  {
    value: 'False',
    type: /^(?:bool|__bool__)$/,
    code: /^(?:True|False|comparison_operator|not_operator|bool|any|all|isinstance)$|\.\w+swith$/,
  },
  {
    value: '0',
    type: /^(?:int|float|__len__|__hash__|__int__|__index__)$/,
    code: /^\d|^(?:len|int|float|sum|round|abs)$|^(?:-|\/\/?)$/,
  },
  { value: 'iter(())', type: /^(?:Iterator|__iter__|__reversed__)/, code: /^(?:iter|generator_expression)$/ },
  { value: '[]', type: /^(?:list|sequence|iterable)\b/i, code: /^(?:list|list_comprehension|sorted)$|\.split\w*$/ },
  { value: '{}', type: /^(?:dict|mapping)\b/i, code: /^(?:dict|dictionary|dictionary_comprehension)$/ },
  { value: 'set()', type: /^set\b/i, code: /^(?:set|set_comprehension)$/ },
  { value: 'self', type: /^Self$/, code: /^self$/ },
];

const isFunction = ({ type }: Node): boolean => type === 'function_definition';
const calleeOf = (node: Node | undefined): string => (node?.type === 'call' && field(node, 'function')?.text) || '';
const resultOf = (node: Node): Node | undefined => (node.type === 'return_statement' ? parts(node)[0] : undefined);
const yields = (nodes: Node[]): boolean => nodes.some(({ type }) => type === 'yield');

function declares(name: Node): boolean {
  let target = name;
  while (target.parent && TARGET_LIST.test(target.parent.type)) target = target.parent;
  const holder = target.parent;
  if (!holder) return false;
  if (holder.type === 'attribute')
    return name.field === 'attribute' && holder.field === 'left' && holder.text.startsWith('self.');
  if (/^(?:assignment|for_statement|for_in_clause)$/.test(holder.type)) return target.field === 'left';
  if (holder.type === 'dotted_name') return holder.field === 'name';
  if (/^(?:(?:lambda_)?parameters|typed_parameter|as_pattern_target)$/.test(holder.type)) return true;
  return holder.type !== 'keyword_argument' && (target.field === 'name' || target.field === 'alias');
}

function inertness(node: Node): ReturnType<Breaking['inertness']> {
  const { type, parent } = node;
  const first = parts(node)[0];
  const isAnnotationMark = type === '->' || (type === ':' && /^(?:typed_|assignment)/.test(parent?.type ?? ''));
  if (/^type(?:_parameter|_alias_statement)?$/.test(type) || isAnnotationMark) return 'type';
  if (type === 'if_statement' && /\bTYPE_CHECKING$/.test(field(node, 'condition')?.text ?? '')) return 'type';
  if (type === 'decorated_definition' && /^@(?:\w+\.)?overload\b/.test(node.text)) return 'type';
  if (type.includes('import_'))
    return /^(?:from|import) (?:typing|__future__|collections\.abc)/.test(node.text) ? 'type' : 'other';
  if (type === 'raise_statement')
    return !first || (field(node, 'cause')?.type === 'identifier' && first.type === 'identifier') ? 'other' : undefined;
  if (type === 'assert_statement' || type === 'pass_statement') return 'other';
  if (type !== 'expression_statement') return undefined;
  if (/^(?:string|concatenated_string|ellipsis)$/.test(first?.type ?? '')) return 'comment';
  if (first?.type === 'assignment' && !field(first, 'right')) return 'type';
  return /^__(?:all|version)__\b/.test(node.text) || isIncidental(calleeOf(first)) ? 'other' : undefined;
}

/** Whether a name has a value on every path to a statement. */
function isBoundBefore(name: string, statement: Node): boolean {
  const binds = (node: Node | undefined): boolean =>
    node !== undefined && descendants(node).some((part) => part.text === name && declares(part));
  for (let step = statement; step.parent; step = step.parent) {
    const { parent, start } = step;
    if (isFunction(parent)) return binds(field(parent, 'parameters'));
    if (parent.type === 'for_statement' && binds(field(parent, 'left'))) return true;
    const earlier = parent.children.filter((other) => other.end <= start && other.text.includes(name));
    if (
      earlier.some(
        (other) =>
          /^(?:global|nonlocal)_statement$/.test(other.type) || (other.type === 'expression_statement' && binds(other)),
      )
    )
      return true;
  }
  return false;
}

function effectOf(node: Node): ReturnType<Breaking['effectOf']> {
  if (node.type === 'raise_statement') return 'throw';
  if (node.type === 'delete_statement') return 'assignment';
  const effect = node.type === 'expression_statement' ? parts(node)[0] : undefined;
  if (!effect) return undefined;
  if (effect.type === 'augmented_assignment') return 'assignment';
  if (effect.type !== 'assignment') return calleeOf(effect).endsWith('__init__') ? undefined : 'call';
  const target = field(effect, 'left');
  if (target?.type === 'attribute')
    return MUST_RUN.test(field(ancestor(node, isFunction), 'name')?.text ?? '') ? undefined : 'assignment';
  const names = target?.type === 'identifier' ? [target] : parts(target);
  return target?.type === 'subscript' || names.every(({ text }) => isBoundBefore(text, node))
    ? 'assignment'
    : undefined;
}

/** The parts of an expression that show what kind of value it has. */
function signsOf(node: Node | undefined, scope: Node[]): string[] {
  if (!node) return [];
  if (node.type === 'identifier' && node.text !== 'self') {
    return signsOf(
      field(
        scope.find((other) => other.type === 'assignment' && field(other, 'left')?.text === node.text),
        'right',
      ),
      [],
    );
  }
  if (/^(?:conditional|parenthesized)_expression$/.test(node.type)) return signsOf(parts(node)[0], scope);
  if (node.type === 'binary_operator')
    return [field(node, 'operator')?.text ?? '', ...signsOf(field(node, 'right'), scope)];
  if (node.type === 'call') return [calleeOf(node).replace(/^.*\./s, '.')];
  return [node.children.length === 0 || node.type === 'string' ? node.text : node.type];
}

function emptyValue(fn: Node): string | undefined {
  const scope = descendants(fn, isFunction);
  if (yields(scope)) return '';
  const results = scope.flatMap((node) => resultOf(node) ?? []).slice(-5);
  const tuple = results.find(({ type }) => type === 'expression_list' || type === 'tuple');
  const emptyLike = (nodes: Node[]): string | undefined => {
    const signs = nodes.flatMap((node) => signsOf(node, scope));
    return EMPTY_VALUES.find(({ code }) => signs.some((sign) => code.test(sign)))?.value;
  };
  // Callers unpack a tuple, so it keeps its length.
  if (tuple)
    return `(${parts(tuple)
      .map((part) => `${emptyLike([part]) ?? 'None'}, `)
      .join('')})`;
  const inner = scope
    .slice(1)
    .filter(isFunction)
    .map((node) => field(node, 'name')?.text);
  if (results.some(({ text }) => inner.includes(text))) return 'lambda *args, **kwargs: None';
  const declared = (field(fn, 'return_type')?.text ?? field(fn, 'name')?.text.match(/^__\w+__$/)?.[0] ?? '').replace(
    /^\w+\./,
    '',
  );
  return EMPTY_VALUES.find(({ type }) => type.test(declared))?.value ?? emptyLike(results) ?? 'None';
}

/** Puts a statement before another, on a line of its own if the other has one. */
function precede(statement: Node, text: string): TextEdit {
  const outer = ancestor(statement, ({ line }) => line < statement.line);
  const above = outer?.text.slice(0, statement.start - outer.start) ?? '';
  const lead = above.slice(above.lastIndexOf('\n') + 1);
  return insert(statement.start, outer && !lead.trim() ? `${text}\n${lead}` : `${text}; `);
}

/** Outermost first, since two classes may each hold an inner one of the same name. */
function classesAround(node: Node): string[] {
  const holder = ancestor(node, ({ type }) => type === 'class_definition');
  return holder ? [...classesAround(holder), field(holder, 'name')?.text ?? ''] : [];
}

export const breaking: Breaking = {
  grammarOf: () => 'tree-sitter-python/tree-sitter-python.wasm',
  checks: 'names-and-counts',
  indentMatters: true,
  isFunction,
  naming(fn) {
    return {
      name: field(fn, 'name')?.text ?? '',
      owner: classesAround(fn).join('.'),
      declaration: fn.parent?.type === 'decorated_definition' ? fn.parent : fn,
    };
  },
  declares,
  inertness,
  effectOf,
  resultOf,
  emptyValue,
  // The docstring stays, with its doctests, and so does the old code, so that a generator is still one.
  emptyBody(fn, value) {
    const decorators = parts(fn.parent).filter(({ type }) => type === 'decorator');
    if (MUST_RUN.test(field(fn, 'name')?.text ?? '') || decorators.some(({ text }) => MUST_RUN_DECORATOR.test(text)))
      return undefined;
    const first = statementsOf(field(fn, 'body')).find((node) => inertness(node) !== 'comment');
    return first && precede(first, `return ${value}`);
  },
  emptyResult: (node, value) => replace(node, `return ${value}`),
  remove(node) {
    const condition = field(node, 'condition');
    if (condition) return replace(condition, ` False and (${condition.text})`);
    return replace(node, yields(parts(node)) ? `False and (${node.text})` : 'pass');
  },
  force(condition, to) {
    const prefix = { negated: 'not', true: 'True or', false: 'False and' }[to];
    return replace(condition, ` ${prefix} (${condition.text})`);
  },
  levelOrder(node) {
    const isKey = node.field === 'value' && field(node.parent, 'name')?.text === 'key';
    const sorts = isKey && /^(?:sorted|min|max)$|\.sort$/.test(calleeOf(node.parent?.parent?.parent));
    return sorts ? replace(node, 'lambda _: 0') : undefined;
  },
  // `except Exception` does not swallow it.
  trap: (statement) => precede(statement, "raise BaseException('reached')"),
  trapIfTrue: (condition) =>
    replace(condition, `((${condition.text}) and (_ for _ in ()).throw(BaseException('reached')))`),
};
