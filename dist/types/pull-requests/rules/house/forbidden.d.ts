import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
export declare function weighForbidden({ forbids }: Requirement, subject: Case): Evidence | undefined;
