import type { TestName } from '../../../../model/proof.js';
import { type Edit, type Weakening } from './edit.js';
/** Finds, among the old tests that the new code fails, those that a weakening is surely part of. */
export declare function hiddenFailures(edits: Edit[], weakenings: Weakening[], failing: TestName[]): (weakening: Weakening) => TestName[];
