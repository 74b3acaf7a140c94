import type { InlineLine } from './inline.js';
/** Below `######`, so that these nest inside real headings and inside each other. */
export declare const LEVELS: {
    readonly bold: 7;
    readonly label: 8;
    readonly inline: 9;
};
export interface LineHeading {
    title: string;
    level: number;
    /** The text that follows it on the same line. */
    rest: string;
}
/** The `Label:` that a text starts with. */
export declare function leadingLabel(text: string): {
    title: string;
    rest: string;
} | undefined;
/** The "high" of a heading such as "Priority: high". */
export declare function fieldValue(title: string): string | undefined;
/**
 * The heading that a bold line, a `Label:` or a bare "Steps to reproduce" stands for. A wrapped sentence can put any of
 * those at the start of a line, so `midSentence` admits only usual headings with a capital.
 */
export declare function lineHeading(line: InlineLine, place: {
    midSentence: boolean;
    alone: boolean;
}): LineHeading | undefined;
/** Markdown makes a list item of `1. **Problem**`. */
export declare function isNumberedHeading(line: InlineLine): boolean;
