import type { Issue } from '../../model/issue.js';
/** An issue as hashed, weighted terms: first those of its title, then its error signature, then the rest. */
export interface Terms {
    ids: Int32Array;
    weights: Float32Array;
    titleEnd: number;
    signatureEnd: number;
}
/** FNV-1a, cut to the 30 bits that V8 keeps without boxing. An index of hashes holds on to no text. */
export declare function hash(term: string): number;
export declare function termsOf(issue: Pick<Issue, 'title' | 'body'>): Terms;
/** Words and errors that any issue may have. A repository of a few issues has too little text to show that by itself. */
export declare const COMMONPLACE_TERMS: ReadonlySet<number>;
/** What to search GitHub for, best first. With no index to ask, a longer word is taken to be a rarer one. */
export declare function searchWords(issue: Pick<Issue, 'title' | 'body'>): string[];
