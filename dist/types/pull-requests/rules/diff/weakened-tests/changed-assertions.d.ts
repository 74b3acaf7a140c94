import { type PlacedAssertion, type TestHunk, type Weakening } from './test-hunks.js';
/** The assertions that an edit takes away or changes, and those that it adds or changes them to. */
export declare const assertionChanges: (key: TestHunk) => {
    lost: PlacedAssertion[];
    gained: PlacedAssertion[];
};
/** A line that only prints, or that is the old assertion without its check. */
export declare const isLeftover: (code: string, old: PlacedAssertion) => boolean;
/** The assertions of an edit that demand less than they did, and those that are gone with nothing in their place. */
export declare function changedAssertions(edit: TestHunk): {
    weakenings: Weakening[];
    gone: PlacedAssertion[];
};
/** A tolerance that is set outside any assertion, as in `const EPSILON = 0.01`. */
export declare function widenedConstants(edit: TestHunk): Weakening[];
