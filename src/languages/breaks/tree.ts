/** A node of a parsed file, with tree-sitter's names for types and fields. */
export interface Node {
  type: string;
  /** What it is to its parent, such as `condition`. */
  field?: string;
  /** False for keywords and punctuation. */
  isNamed: boolean;
  text: string;
  start: number;
  end: number;
  /** From 1. */
  line: number;
  endLine: number;
  parent?: Node;
  children: Node[];
}

/** Puts `text` in the place of the characters from `start` up to `end`. */
export interface TextEdit {
  start: number;
  end: number;
  text: string;
}

export const replace = ({ start, end }: Node, text: string): TextEdit => ({ start, end, text });
export const insert = (at: number, text: string): TextEdit => ({ start: at, end: at, text });

/** Puts a statement before another, with braces around both where the other stands without any. */
export function precede(statement: Node, text: string): TextEdit {
  const standsAlone = statement.field === 'consequence' || statement.field === 'value';
  return standsAlone ? replace(statement, `{ ${text} ${statement.text} }`) : insert(statement.start, `${text} `);
}

/** A test for nodes of any of these types. */
export function ofType(...types: string[]): (node: Node | undefined) => boolean {
  const wanted = new Set(types);
  return (node) => node !== undefined && wanted.has(node.type);
}

export const isComment = (node: Node): boolean => node.type.endsWith('comment');

export function field(node: Node | undefined, name: string): Node | undefined {
  return node?.children.find((child) => child.field === name);
}

/** The children, without keywords, punctuation and comments. */
export function parts(node: Node | undefined): Node[] {
  return node?.children.filter((child) => child.isNamed && !isComment(child)) ?? [];
}

export function ancestor(node: Node, isWanted: (node: Node) => boolean): Node | undefined {
  let above = node.parent;
  while (above && !isWanted(above)) above = above.parent;
  return above;
}

/** `root` and all below it in the order of the text, but nothing below a node that `isClosed`. */
export function descendants(root: Node, isClosed: (node: Node) => boolean = () => false): Node[] {
  const found: Node[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if (node !== root && isClosed(node)) continue;
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return found;
}

/** The statements of a block. A lone statement stands for itself. */
export function statementsOf(node: Node | undefined): Node[] {
  if (!node) return [];
  if (node.type === 'else_clause') return statementsOf(parts(node)[0]);
  return node.type.endsWith('block') ? parts(node) : [node];
}
