import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** Whether a requirement's `for` includes this pull request. */
type Audience = {
    includes: boolean;
    reason: string;
} | {
    includes: 'unknown';
    doubt: Evidence;
};
export declare function audienceOf(requirement: Requirement, subject: Case): Audience | undefined;
/** Adds to an unmet requirement why it is asked of this author, or that this could not be checked. */
export declare function forAudience(lack: Evidence, requirement: Requirement, subject: Case): Evidence;
export {};
