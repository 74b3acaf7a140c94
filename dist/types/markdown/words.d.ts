export interface Word {
    /** Lower case, as written. */
    text: string;
    /** What look-ups go by. Things that are not words get a mark: `_code`, `_path`, `_url`, `_ref`, `_n` and so on. */
    stem: string;
    /** Of the stem. A number is much cheaper to look up than a string. */
    hash: number;
}
/** The text between two blanks. */
export interface Chunk {
    raw: string;
    words: readonly Word[];
    /** Names a thing in the code: inline code, a path, `snake_case`, `camelCase` or a flag. */
    names: boolean;
    /** Looks like a piece of a program or a log that was pasted without a fence. */
    codelike: boolean;
    path?: string;
}
/** FNV-1a, cut to the 30 bits that V8 keeps unboxed. */
export declare function hashOf(text: string): number;
/** Splits at blanks, but keeps inline code whole. */
export declare function chunksOf(text: string): Chunk[];
export declare function wordsOf(text: string): Word[];
/** Chinese, Japanese and Thai are read a character at a time, and about two characters make a word. */
export declare function isCharacter({ text }: Word): boolean;
