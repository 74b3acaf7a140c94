import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** What the means of house rules show. As with all means, any one of them meets the requirement. */
export declare function weighHouseRules(requirement: Requirement, subject: Case): Evidence | undefined;
/** How to meet a requirement by those means, each as a clause. */
export declare function houseRuleFixes(requirement: Requirement): string[];
