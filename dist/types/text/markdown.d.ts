/** The cells must be escaped already. */
export declare function tableRow(cells: readonly string[]): string;
export declare function tableHead(titles: readonly string[]): string;
export declare function table(titles: readonly string[], rows: readonly (readonly string[])[]): string;
export declare function folded(summary: string, content: string): string;
export declare function bullets(items: readonly string[]): string;
/** Joins the parts that have something to say. */
export declare function paragraphs(...parts: (string | false | undefined)[]): string;
