/** For a terminal or a job log: no cursor movement, and nothing that the runner takes for a command. */
export declare function plainText(text: string): string;
export declare function plainLine(text: string): string;
/** One line of Markdown that is safe in a table cell, a list item or a sentence. Backtick pairs stay code. */
export declare function markdownText(text: string): string;
export declare function inlineCode(text: string): string;
/** A fence that nothing inside can close. */
export declare function codeBlock(text: string, language?: string): string;
export declare function htmlText(text: string): string;
