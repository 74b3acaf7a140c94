import { type Edit, type Weakening } from './edit.js';
/** Old tests that now pass by failing. A new test that is marked so records a known bug, and takes nothing away. */
export declare function markedToFail(edit: Edit): Weakening[];
