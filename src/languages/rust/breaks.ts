import { memoised } from '../../text/memo.js';
import { anyWordingExactly, wordingTable } from '../../text/wordings.js';
import type { Breaking, ParsedFile, Reversal } from '../breaks/breaking.js';
import {
  ancestor,
  descendants,
  field,
  insert,
  isComment,
  type Node,
  ofType,
  parts,
  precede,
  replace,
} from '../breaks/tree.js';
import { isForOtherSystem, isIncidental } from '../breaks/untestable.js';

// Code is never taken out, but put behind `if false`, so that types are still inferred and names still used.

const TEST_ATTRIBUTE = anyWordingExactly(
  { pattern: /^#!?\[cfg\((?:all\()?test\b/, example: '#[cfg(test)]' },
  { pattern: /^#!?\[(?:\w+::)?(?:rs)?test\b/, example: '#[tokio::test]' },
);
const INVARIANT = anyWordingExactly(
  { pattern: /^(?:debug_)?assert/, example: 'debug_assert_eq' },
  { pattern: /^(?:unreachable|todo|unimplemented)$/, example: 'unreachable' },
);
const isDeclaration = ofType(
  'use_declaration',
  'extern_crate_declaration',
  'attribute_item',
  'inner_attribute_item',
  'struct_item',
  'enum_item',
  'union_item',
  'type_item',
  'function_signature_item',
  'associated_type',
  'visibility_modifier',
  'type_parameters',
  'where_clause',
  'lifetime',
);
/** Their value, if they have one, is that of a node inside them. */
const isCompound = ofType(
  'block',
  'expression_statement',
  'if_expression',
  'else_clause',
  'match_expression',
  'match_block',
  'match_arm',
  'match_pattern',
  'loop_expression',
  'while_expression',
  'for_expression',
);

/** By the outermost name of a type. `Default::default()` cannot be called in a `const fn`. */
const EMPTY_VALUES = wordingTable(
  { value: '()', pattern: /^\(\)$/, example: '()' },
  { value: 'false', pattern: /^bool$/, example: 'bool' },
  { value: '0', pattern: /^[iu](?:\d+|size)$/, example: 'usize' },
  { value: '0.0', pattern: /^f\d+$/, example: 'f64' },
  { value: "' '", pattern: /^char$/, example: 'char' },
  { value: '""', pattern: /^&(?:'\w+ )?str$/, example: "&'a str" },
  { value: '&[]', pattern: /^&(?:'\w+ )?\[[^;]*\]$/, example: '&[u8]' },
  { value: 'None', pattern: /^Option</, example: 'Option<u8>' },
  { value: 'core::cmp::Ordering::Equal', pattern: /^(?:\w+::)*Ordering$/, example: 'cmp::Ordering' },
  { value: 'Default::default()', pattern: /^(?:\w+::)*(?:String|OsString|PathBuf|Duration)$/, example: 'String' },
  { value: 'Default::default()', pattern: /^(?:\w+::)*(?:Vec|VecDeque|Cow)</, example: 'Vec<u8>' },
  { value: 'Default::default()', pattern: /^(?:\w+::)*(?:Hash|BTree)(?:Map|Set)</, example: 'HashMap<u8, u8>' },
);

const isFunction = ({ type }: Node): boolean => type === 'function_item' || type === 'closure_expression';
const calleeOf = (node: Node | undefined): string => (field(node, 'macro') ?? field(node, 'function'))?.text ?? '';
const ownerOf = (fn: Node): Node | undefined =>
  ancestor(fn, ({ type }) => type === 'impl_item' || type === 'trait_item');

/** The grammar makes attributes the siblings of their item. */
const attributeLists = memoised((parent: Node): Map<Node, string[]> => {
  const lists = new Map<Node, string[]>();
  const above: string[] = [];
  for (const node of parts(parent)) {
    if (node.type === 'attribute_item') above.push(node.text);
    else if (above.length > 0) lists.set(node, above.splice(0));
  }
  return lists;
});
const attributesOf = (item: Node): string[] => (item.parent && attributeLists(item.parent).get(item)) ?? [];

/** Tests, and code that is not compiled here. */
function isSetAside(node: Node): boolean {
  // The arm of a `match` holds its own attributes.
  const own = node.type === 'match_arm' ? 'attribute_item' : 'inner_attribute_item';
  const inner = node.children.filter(({ type }) => type === own).map(({ text }) => text);
  return [...attributesOf(node), ...inner].some((text) => TEST_ATTRIBUTE.test(text) || isForOtherSystem(text));
}

function inertness(node: Node): ReturnType<Breaking['inertness']> {
  if (isDeclaration(node) || (node.type === 'mod_item' && !field(node, 'body')) || isSetAside(node)) return 'other';
  if (node.type === 'match_arm')
    return /^Err\((\w+)\) => (?:return )?Err\(\1(?:\.into\(\))?\),?$/.test(node.text) ? 'other' : undefined;
  if (node.type === 'expression_statement' && node.text.endsWith(';') && isIncidental(calleeOf(parts(node)[0])))
    return 'other';
  const macro = field(node.type === 'expression_statement' ? parts(node)[0] : node, 'macro')?.text;
  return macro && (macro === 'error' || isIncidental(macro) || INVARIANT.test(macro)) ? 'other' : undefined;
}

function declares({ parent, field: role }: Node): boolean {
  if (!parent || parent.type.startsWith('scoped_'))
    return Boolean(parent && ancestor(parent, ({ type }) => type === 'use_declaration')) && role === 'name';
  if (/^(?:closure_parameters|use_list)$/.test(parent.type)) return true;
  if (parent.type.endsWith('_pattern')) return role !== 'type' && parent.type !== 'match_pattern';
  return role === 'pattern' || (role === 'name' && parent.type !== 'struct_expression');
}

/** `let x; x = 1;` cannot do without its second half. */
function initialises(assignment: Node): boolean {
  const name = field(assignment, 'left')?.text;
  const declaresBare = (node: Node): boolean =>
    node.type === 'let_declaration' && !field(node, 'value') && field(node, 'pattern')?.text === name;
  return ancestor(assignment, ({ children }) => children.some(declaresBare)) !== undefined;
}

function effectOf(node: Node): ReturnType<Breaking['effectOf']> {
  const isArm = node.field === 'value' && node.parent?.type === 'match_arm';
  const effect = isArm
    ? node
    : node.type === 'expression_statement' && node.text.endsWith(';')
      ? parts(node)[0]
      : undefined;
  if (!effect) return undefined;
  if (effect.type === 'compound_assignment_expr') return 'assignment';
  if (effect.type === 'assignment_expression') return initialises(effect) ? undefined : 'assignment';
  const calls = !isArm && /^(?:(?:call|try|await)_expression|macro_invocation)$/.test(effect.type);
  return calls && !/\b(?:panic|bail|exit)$/.test(calleeOf(effect)) ? 'call' : undefined;
}

/** Whether a node's value is that of its function. */
function isInTail(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  if (isFunction(parent)) return node.field === 'body';
  if (parent.type === 'block') return parts(parent).at(-1) === node && !node.text.endsWith(';') && isInTail(parent);
  if (/^(?:if_expression|match_expression|match_arm)$/.test(parent.type)) {
    return /^(?:consequence|alternative|body)$/.test(node.field ?? '') ||
      (parent.type === 'match_arm' && node.field === 'value')
      ? isInTail(parent)
      : false;
  }
  return /^(?:match_block|else_clause|expression_statement)$/.test(parent.type) && isInTail(parent);
}

function resultOf(node: Node): Node | undefined {
  if (node.type === 'return_expression') return parts(node)[0];
  return node.isNamed && !isComment(node) && !isCompound(node) && isInTail(node) ? node : undefined;
}

function emptyOf(type: Node | undefined, fn: Node, file: ParsedFile): string | undefined {
  if (!type) return undefined;
  const simple = EMPTY_VALUES.find(({ pattern }) => pattern.test(type.text))?.value;
  if (simple) return simple;
  if (/^(?:\w+::)*Result\b/.test(type.text)) {
    const inner = parts(field(type, 'type_arguments'))[0];
    const value = inner ? emptyOf(inner, fn, file) : '()';
    return value && `Ok(${value})`;
  }
  if (type.type === 'tuple_type') {
    const values = parts(type).map((part) => emptyOf(part, fn, file));
    return values.includes(undefined) ? undefined : `(${values.join(', ')},)`;
  }
  const own = field(ownerOf(fn), 'type')?.text ?? 'Self';
  const name = type.text.replace('Self', own);
  const receiver = parts(field(fn, 'parameters'))[0]?.text ?? '';
  if (name === receiver.replace(/^mut /, '').replace(/\bself$/, own)) return 'self';
  const item = file.root.children.find(
    (node) => /^(?:struct|enum)_item$/.test(node.type) && field(node, 'name')?.text === name,
  );
  return item && attributesOf(item).some((text) => /derive\(.*\bDefault\b/s.test(text))
    ? 'Default::default()'
    : undefined;
}

/** A struct must be given all of its fields, and a `match` must cover all variants. */
function staysComplete({ leaving, returning, oldRoot }: Reversal): boolean {
  const fieldsIn = (names: Node[]): string =>
    names
      .filter(
        ({ parent, field: role }) =>
          parent?.type === 'shorthand_field_initializer' || (parent?.type === 'field_initializer' && role === 'field'),
      )
      .map(({ text }) => text)
      .sort()
      .join();
  const leavesOpen = (name: Node): boolean => {
    const arms = ancestor(name, ({ type }) => type === 'match_pattern')?.parent?.parent;
    return (
      arms !== undefined &&
      !oldRoot.text.includes(name.text) &&
      /^[A-Z]/.test(name.text) &&
      !/^\s*[_a-z]\w* =>/m.test(arms.text)
    );
  };
  const isWholeStruct = [...leaving, ...returning].some(({ parent }) => parent?.type === 'struct_expression');
  return (isWholeStruct || fieldsIn(leaving) === fieldsIn(returning)) && !leaving.some(leavesOpen);
}

export const breaking: Breaking = {
  grammarOf: () => 'tree-sitter-rust/tree-sitter-rust.wasm',
  checks: 'types',
  isFunction,
  naming(fn) {
    const name = field(fn, 'name')?.text;
    const owner = ['trait', 'type', 'name']
      .flatMap((role) => field(ownerOf(fn), role)?.text.replace(/<'\w+>/, '') ?? [])
      .join(' for ');
    return name ? { name, owner, declaration: fn } : undefined;
  },
  declares,
  inertness,
  effectOf,
  resultOf,
  emptyValue(fn, file) {
    const type = field(fn, 'return_type');
    if (!type) return fn.type === 'function_item' ? '' : undefined;
    const value = emptyOf(type, fn, file);
    // In `Default::default` itself, that value would call the function again.
    const cannotCall = /^[^(]*\bconst fn|^fn default\b/.test(fn.text.replace(/^pub\(\w+\)/, ''));
    return cannotCall && value?.includes('default()') ? undefined : value;
  },
  emptyBody(fn, value) {
    const first = parts(field(fn, 'body')).find(({ type }) => type !== 'inner_attribute_item');
    return first && insert(first.start, `if true { return ${value}; } `);
  },
  emptyResult: (node, value) => replace(node, `{ if true { return ${value}; } ${node.text} }`),
  remove: (node) => replace(node, `if false { ${node.text} }`),
  force(condition, to) {
    if (descendants(condition).some(({ type }) => type === 'let_condition')) return undefined;
    const prefix = { negated: '!', true: 'true || ', false: 'false && ' }[to];
    return replace(condition, `${prefix}(${condition.text})`);
  },
  trap: (statement) => precede(statement, 'if true { panic!("reached") };'),
  trapIfTrue: (condition) => replace(condition, `((${condition.text}) && panic!("reached"))`),
  // The attribute that leaves a module out stands in another file.
  mayBeLeftOut: () => true,
  mend: (reversal) => (staysComplete(reversal) ? [] : undefined),
  // It follows the file's own attributes, so that it outranks a `#![deny(warnings)]`.
  silence({ root }) {
    const isInner = (node: Node): boolean =>
      node.type === 'inner_attribute_item' || node.type === 'shebang' || /^\/[/*]!/.test(node.text);
    const lastInner = root.children.findLastIndex(isInner);
    const first = root.children[lastInner + 1];
    return first ? [insert(first.start, '#![allow(warnings, unused)] ')] : [];
  },
};
