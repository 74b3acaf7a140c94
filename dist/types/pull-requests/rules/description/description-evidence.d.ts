import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
export declare function quote(text: string): string;
/** What the description offers for a requirement. */
export declare function weighDescription(requirement: Requirement, subject: Case): Evidence | undefined;
