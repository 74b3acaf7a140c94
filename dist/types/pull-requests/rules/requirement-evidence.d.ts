import type { Case, Evidence } from './case.js';
import type { Requirement } from './requirements/definition.js';
export declare function whyNotApplicable(requirement: Requirement, subject: Case): string | undefined;
/** The strongest thing known about one requirement. */
export declare function weighRequirement(requirement: Requirement, subject: Case): Evidence;
