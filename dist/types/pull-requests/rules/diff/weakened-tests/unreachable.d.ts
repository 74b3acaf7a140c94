import { type Edit, type Weakening } from './edit.js';
/** Assertions that a new `return` or `if` keeps from running. */
export declare function unreachableAssertions(edit: Edit): Weakening[];
