import type { Assertion } from '../../../../languages/asserting/find.js';
export declare const subjectsOf: ({ operands }: Assertion) => string[];
export declare function haveSameSubject(a: Assertion, b: Assertion): boolean;
/** Whether they look at the same value, or one at a part or at the size of what the other looks at. */
export declare function areRelated(a: Assertion, b: Assertion): boolean;
/** Whether the new assertion surely demands less than the old one. */
export declare function isLooser(old: Assertion, now: Assertion): boolean;
