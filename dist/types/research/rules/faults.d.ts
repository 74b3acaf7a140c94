import type { Issue } from '../../model/issue.js';
/** Ways to fail that are seldom one fault. */
export declare const WAYS_TO_FAIL: {
    pattern: RegExp;
    example: string;
}[];
/** One bit for each way in which an issue says that something fails. */
export declare function waysToFail({ title, body }: Pick<Issue, 'title' | 'body'>): number;
/** A test that leaks and the same test that times out are two faults. */
export declare const failDifferently: (own: number, theirs: number) => boolean;
