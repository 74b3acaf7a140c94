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
export declare const replace: ({ start, end }: Node, text: string) => TextEdit;
export declare const insert: (at: number, text: string) => TextEdit;
/** Puts a statement before another, with braces around both where the other stands without any. */
export declare function precede(statement: Node, text: string): TextEdit;
/** A test for nodes of any of these types. */
export declare function ofType(...types: string[]): (node: Node | undefined) => boolean;
export declare const isComment: (node: Node) => boolean;
export declare function field(node: Node | undefined, name: string): Node | undefined;
/** The children, without keywords, punctuation and comments. */
export declare function parts(node: Node | undefined): Node[];
export declare function ancestor(node: Node, isWanted: (node: Node) => boolean): Node | undefined;
/** `root` and all below it in the order of the text, but nothing below a node that `isClosed`. */
export declare function descendants(root: Node, isClosed?: (node: Node) => boolean): Node[];
/** The statements of a block. A lone statement stands for itself. */
export declare function statementsOf(node: Node | undefined): Node[];
