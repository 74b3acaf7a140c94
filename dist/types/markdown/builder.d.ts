import { type Inline } from './inline.js';
export interface Block {
    kind: 'paragraph' | 'item' | 'code' | 'row';
    /** Without markup and with wrapped lines joined. Inline code keeps its backticks; a row's cells are joined by ` | `. */
    text: string;
    /** 1-based line in the body. */
    line: number;
    /** Says nothing: see `isFiller`. */
    filler: boolean;
    quoted: boolean;
    links: string[];
    images: number;
    /** Set on task-list items. */
    checked?: boolean;
    /** A box whose words are a template's. Set only where the template is known. */
    printed?: boolean;
    ordered?: boolean;
    /** Of an item. It is greater for one that is nested in another. */
    depth?: number;
    cells?: string[];
    language?: string;
}
export interface Section {
    /** Lower case, without emoji, numbering or a closing colon. */
    heading: string;
    title: string;
    line: number;
    /** Everything under the heading, its subsections included. */
    blocks: Block[];
    /** The heading is a template's. Set only where the template is known. */
    printed?: boolean;
}
/** A body, parsed once. HTML comments are gone; bold lines and `Label:` lines are headings. */
export interface Document {
    blocks: Block[];
    sections: Section[];
}
export declare class DocumentBuilder {
    readonly document: Document;
    private readonly open;
    quoteDepth: number;
    private get takesHeadings();
    heading(title: string, level: number, line: number): void;
    private close;
    private add;
    paragraph({ lines, links, images }: Inline, firstLine: number, item?: Partial<Block>): void;
    item(inline: Inline, line: number, ordered: boolean, depth: number): void;
    row(cells: string[], line: number): void;
    code(content: string, line: number, language?: string): void;
    html(content: string, line: number): void;
}
