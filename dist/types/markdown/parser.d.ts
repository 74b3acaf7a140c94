export declare const MAX_LINES = 8000;
declare const parser: import("markdown-it").MarkdownIt;
export type Token = ReturnType<typeof parser.parse>[number];
/** The block tokens. An `inline` token has children only where it holds markup. */
export declare function tokenize(markdown: string): Token[];
export {};
