export declare const MAX_LINES = 8000;
declare const parser: import("markdown-it").MarkdownIt;
export type Token = ReturnType<typeof parser.parse>[number];
/** The block tokens. An `inline` token has children only where it holds markup. */
export declare function tokenize(markdown: string): Token[];
/** The indexes of the lines that belong to a fenced code block, its fences included. */
export declare function fencedLines(markdown: string): Set<number>;
/** Closes a fence or a `<pre>` that the text leaves open, which would swallow whatever is appended to it. */
export declare function withFencesClosed(markdown: string): string;
export {};
