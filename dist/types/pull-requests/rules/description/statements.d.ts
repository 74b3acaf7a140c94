import type { Block, Document } from '../../../markdown/document.js';
/** One sentence that the author asserts. */
export interface Statement {
    text: string;
    block: Block;
    /** A ticked box that adds nothing to what a template would have printed. */
    bareBox: boolean;
    /** It is under a heading such as "Follow-ups", so it speaks of other work. */
    elsewhere: boolean;
}
export declare function wordCount(text: string): number;
/** A ticked box with no command, number, link or detail of this change. */
export declare function isBareBox({ checked, text, links }: Block): boolean;
export declare function isAsserted(block: Block): boolean;
export declare function sentencesOf({ text }: Block): string[];
/** The sentences outside code, quotes, template text and unticked boxes. */
export declare function statementsOf(document: Document): Statement[];
export declare function isBrief({ blocks }: Document): boolean;
