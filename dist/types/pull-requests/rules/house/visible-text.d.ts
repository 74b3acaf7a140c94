/** A description without the comments that GitHub hides. Templates keep their instructions in those. */
export declare function visibleText(body: string): string;
/** Without its code too, which is quoted and not said. */
export declare function visibleProse(body: string): string;
/** A line as it reads, without its indent, bullet and bold. */
export declare const plainLine: (line: string) => string;
/** What the author wrote: the prose without the templates' lines, quotations and unticked boxes. */
export declare function ownProse(body: string, templates?: string[]): string;
/** Each line, for `^` and `$`, and each paragraph on one line, for a phrase that was wrapped. */
export declare function readings(text: string): string[];
