import type { Issue } from '../../model/issue.js';
/** One bit for each way in which an issue says that something fails. */
export declare function waysToFail({ title, body }: Pick<Issue, 'title' | 'body'>): number;
/** A test that leaks and the same test that times out are two faults. */
export declare const failDifferently: (own: number, theirs: number) => boolean;
/** "Crash in `math.sqrt`" and "Crash in `math.floor`" are alike in all but what they are about. */
export declare function nameDifferentCode(title: string, other: string): boolean;
/** "Drop lodash from billing-api" and "Drop lodash from web-ui" are one task for two parts. */
export declare function nameDifferentParts(title: string, other: string): boolean;
