import type { Diff } from './diff.js';
export interface TestChanges {
    /** Files in which tests were added or changed. */
    files: string[];
    /** Files whose tests were only weakened, which is no evidence. */
    weakened: string[];
    /** Why the diff may hold a test that cannot be seen. */
    doubt?: string;
}
export declare function findTestChanges(diff: Diff): TestChanges;
