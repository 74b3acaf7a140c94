import type { Token } from './parser.js';
export interface InlineLine {
    text: string;
    /** How much of its start is bold. */
    bold: number;
}
export interface Inline {
    lines: InlineLine[];
    links: string[];
    images: number;
}
export declare function withoutComments(html: string): string;
/** The lines of a paragraph, heading or cell, without their markup. Inline code keeps its backticks. */
export declare function readInline({ children, content }: Token): Inline;
export declare function joinLines(lines: readonly InlineLine[]): string;
