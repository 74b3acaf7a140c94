/** What `prove` reads in a language's files to choose tests, and to see which of them never ran. */
export interface TestFiles {
    /** Matches a comment or a string, whichever comes first. Its first group is set for a comment. */
    commentOrString: RegExp;
    /** Whether a file on the tests' side holds tests of its own, and is not only used by others. */
    holdsTests(path: string, text: string): boolean;
    /** The tests whose names are written out in the text. */
    declaredTests(text: string): string[];
    /**
     * What the file imports, with `/` between the parts. One that starts with `.` is relative to the file's folder.
     * A language that has none finds its files by their place.
     */
    imports?(text: string): string[];
    /** Each finds names that a test could reach from outside the file, as its first group. */
    definitions?: RegExp[];
    /** A file of this name acts on every test in and below its folder, unnamed. */
    ambient?: RegExp;
    /** A test that only a type checker can fail. */
    typeTests?: RegExp;
}
/** Takes apart a source file that holds tests too. */
export interface InlineTests {
    code(text: string): string;
    tests(text: string): string;
    /** The code of one version of a file, with the tests of another. */
    graft(codeFrom: string, testsFrom: string): string;
}
/** The text with its comments blanked. Every character keeps its place. */
export declare function withoutComments(text: string, { commentOrString }: TestFiles): string;
/** The text with its comments and strings blanked. */
export declare function codeOnly(text: string, { commentOrString }: Pick<TestFiles, 'commentOrString'>): string;
/** Each match's first group. */
export declare const captured: (text: string, pattern: RegExp) => string[];
