import type { Case, Evidence } from './case.js';
import type { Requirement } from './requirements/definition.js';
/** The strongest thing known about one requirement. Facts outrank what the description says. */
export declare function weighRequirement(requirement: Requirement, subject: Case): Evidence;
