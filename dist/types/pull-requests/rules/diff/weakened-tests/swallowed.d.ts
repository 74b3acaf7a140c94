import type { Edit, Weakening } from './edit.js';
/** Assertions whose failure is newly caught and dropped. */
export declare function swallowedAssertions(edit: Edit): Weakening[];
