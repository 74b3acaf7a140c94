export declare function globProblem(glob: string): string | undefined;
/** Whether git would ignore the file if the globs were the lines of a `.gitignore` at the top of the repository. */
export declare function matchesGlob(path: string, globs: readonly string[]): boolean;
