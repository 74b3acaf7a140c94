import { type Edit, type Weakening } from './edit.js';
/** New tests that are empty, or assert only what is always true. One that only runs code can still fail by crashing. */
export declare function testsThatCannotFail(edit: Edit): Weakening[];
