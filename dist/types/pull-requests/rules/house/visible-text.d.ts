/** What a review bot adds to a description can neither keep a rule for the author, nor break one. */
export declare function withoutBotText(body: string, templates?: string[]): string;
/** A description without the comments that GitHub hides. Templates keep their instructions in those. */
export declare function visibleText(body: string): string;
/** Without its code too, which is quoted and not said. */
export declare function visibleProse(body: string): string;
/** A line as it reads, without its indent, bullet, emphasis, backticks and the addresses of its links. */
export declare function plainLine(line: string): string;
/** Each line, for `^` and `$`, and each paragraph on one line, for a phrase that was wrapped. */
export declare function readings(text: string): string[];
/**
 * The first line or paragraph of the author's own that passes a test. Inline code can be a part of what is said, as in
 * "Assisted-by: `tool`". What stands wholly inside it is only quoted.
 */
export declare function findSaid(body: string, templates: string[] | undefined, says: (text: string) => boolean): string | undefined;
/** A text without the templates' lines, however they were wrapped, ticked or added to. */
export declare function withoutTemplateText(text: string, templates: string[]): string;
