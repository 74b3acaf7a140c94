import type { Case, Evidence } from '../case.js';
/** Whether the description, or the name of a new test, speaks to each criterion of the issues that it closes. */
export declare function weighAcceptanceCriteria({ criteria, statements, diff, tests, facts }: Case): Evidence;
