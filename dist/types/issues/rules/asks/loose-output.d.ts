/** Lines that only a program writes. */
export declare const MACHINE_LINES: {
    pattern: RegExp;
    example: string;
}[];
/** Whether a body holds a log without a fence. It reads lines, since Markdown joins such a log into a paragraph. */
export declare function hasLooseOutput(body: string): boolean;
