export declare function globProblem(glob: string): string | undefined;
export declare function regexProblem(pattern: string): string | undefined;
/** As in `.gitignore`, a glob without a slash matches at any depth and a folder matches all that is in it. */
export declare function matchesGlob(path: string, globs: readonly string[]): boolean;
/** Where a user's regular expression first matches, or -1. It runs on RE2, which takes linear time, and ignores case. */
export declare function searchRegex(text: string, pattern: string): number;
export declare function matchesRegex(text: string, pattern: string): boolean;
