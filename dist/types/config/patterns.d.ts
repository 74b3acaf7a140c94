export declare function regexProblem(pattern: string): string | undefined;
/** Where a user's regular expression first matches, or -1. It runs on RE2, which takes linear time, and ignores case. */
export declare function searchRegex(text: string, pattern: string): number;
export declare function matchesRegex(text: string, pattern: string): boolean;
