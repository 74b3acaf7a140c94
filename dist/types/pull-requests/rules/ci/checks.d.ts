import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** What the checks that a requirement names say; `undefined` where none of them ran. */
export declare function weighChecks({ checks: patterns, core }: Requirement, { facts }: Case): Evidence | undefined;
