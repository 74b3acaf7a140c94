import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type * as TreeSitter from 'web-tree-sitter';
import { grammarFile } from '../../files/package-file.js';
import type { Node } from '../../languages/breaks/tree.js';
import { lazy } from '../../text/memo.js';

/** Deeper code is generated, and would overflow the stack of the rules that read it. */
const MAX_DEPTH = 500;

/** Not bundled, so that a run which breaks nothing does not read it. */
const runtime = lazy(async (): Promise<typeof TreeSitter> => {
  const file = grammarFile('web-tree-sitter/web-tree-sitter.cjs');
  const library: typeof TreeSitter = createRequire(file)(file);
  await library.Parser.init();
  return library;
});

const parsers = new Map<string, Promise<TreeSitter.Parser>>();

async function loadParser(grammar: string): Promise<TreeSitter.Parser> {
  const { Parser, Language } = await runtime();
  return new Parser().setLanguage(await Language.load(await readFile(grammarFile(grammar))));
}

/** Copies the tree into plain values, which are quicker to walk and need not be freed. */
function copyTree(cursor: TreeSitter.TreeCursor, source: string, lineAt: (offset: number) => number): Node | undefined {
  function copy(parent?: Node): Node {
    const { nodeType: type, startIndex: start, endIndex: end } = cursor;
    // Go alone puts a list between a block and its statements.
    if (parent && type === 'statement_list') return copyChildren(parent);
    const node: Node = {
      type,
      field: cursor.currentFieldName ?? undefined,
      isNamed: cursor.nodeIsNamed,
      text: source.slice(start, end),
      start,
      end,
      line: lineAt(start),
      endLine: lineAt(Math.max(start, end - 1)),
      parent,
      children: [],
    };
    parent?.children.push(node);
    return node.isNamed ? copyChildren(node) : node;
  }
  let [depth, isTooDeep] = [0, false];
  function copyChildren(node: Node): Node {
    isTooDeep ||= depth === MAX_DEPTH;
    if (isTooDeep || !cursor.gotoFirstChild()) return node;
    depth++;
    do copy(node);
    while (cursor.gotoNextSibling());
    depth--;
    cursor.gotoParent();
    return node;
  }
  const root = copy();
  return isTooDeep ? undefined : root;
}

/** A grammar is loaded when its first file is parsed. */
export async function parse(
  source: string,
  grammar: string,
  lineAt: (offset: number) => number,
): Promise<Node | undefined> {
  const loading = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, loading);
  const tree = (await loading).parse(source);
  if (!tree) return undefined;
  const cursor = tree.walk();
  try {
    return copyTree(cursor, source, lineAt);
  } finally {
    cursor.delete();
    tree.delete();
  }
}
