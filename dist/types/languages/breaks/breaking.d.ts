import type { Node, TextEdit } from './tree.js';
/** What a break needs to know of the file around it. */
export interface ParsedFile {
    path: string;
    root: Node;
}
/** A hunk as it is put back, for a language to make it compile. */
export interface Reversal extends ParsedFile {
    /** The named function that it lies in. */
    within?: Node;
    /** The names that leave the file with it, and those that come back. */
    leaving: Node[];
    returning: Node[];
    /** Every mention of a name in the file, or in one node of it. */
    mentionsOf(name: string, within?: Node): Node[];
    oldRoot: Node;
}
/** How a language's code is read, and how it is broken so that it still compiles. */
export interface Breaking {
    /** The grammar for a file, as a path that begins with its package. */
    grammarOf(path: string): string;
    /** What makes a call or the use of a field fail, whatever the function does. */
    checks: 'nothing' | 'names-and-counts' | 'types';
    indentMatters?: boolean;
    isFunction(node: Node): boolean;
    /** The name that a function goes by, and the whole statement that declares it, if it has one to itself. */
    naming(fn: Node): {
        name: string;
        owner?: string;
        declaration?: Node;
    } | undefined;
    /** Whether this mention of a name brings it into being. */
    declares(name: Node): boolean;
    /** Why no test should be asked to notice this node, if so. */
    inertness(node: Node): 'comment' | 'type' | 'other' | undefined;
    /** The statement's effect, where it can be left out without a name going missing. */
    effectOf(node: Node): 'call' | 'assignment' | 'throw' | undefined;
    /** The value with which this node ends its function. */
    resultOf(node: Node): Node | undefined;
    /** A harmless value of the kind that a function returns: `''` for none, undefined where there is no such value. */
    emptyValue(fn: Node, file: ParsedFile): string | undefined;
    emptyBody(fn: Node, value: string, file: ParsedFile): TextEdit | undefined;
    emptyResult(node: Node, value: string, file: ParsedFile): TextEdit;
    /** Keeps a statement, or an `if` without `else`, from running. */
    remove(node: Node): TextEdit;
    /** Negates a condition, or fixes its value. */
    force(condition: Node, to: 'negated' | 'true' | 'false'): TextEdit | undefined;
    /** Where this node is the comparator or the key of a sort: makes it rank all items alike. */
    levelOrder?(node: Node): TextEdit | undefined;
    /** Makes a statement throw before it runs. */
    trap(statement: Node): TextEdit;
    /** Makes a condition throw whenever it holds. */
    trapIfTrue(condition: Node): TextEdit;
    /** Whether a feature or a build tag may keep code of this file from being compiled. */
    mayBeLeftOut?(text: string): boolean;
    /** Further edits that keep the compiler quiet about a broken file. */
    silence?(file: ParsedFile): TextEdit[];
    /** Further edits that a hunk needs in order to compile. Undefined where it cannot. */
    mend?(reversal: Reversal): TextEdit[] | undefined;
}
