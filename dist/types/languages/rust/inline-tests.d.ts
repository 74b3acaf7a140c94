/** The code of one version of a file, with the tests of another. */
export declare function graftTests(codeFrom: string, testsFrom: string, nesting?: number): string;
/** The file without its tests, for comparing two versions. */
export declare function rustCode(text: string): string;
/** The file's tests alone, for comparing two versions. */
export declare function rustTests(text: string, nesting?: number): string;
