import type { Definition } from '../../../config/requirements/definition.js';
import type { Case, Evidence } from '../case.js';
type Limits = NonNullable<Definition['report']>;
export declare function weighCoverage(subject: Case, limits: Limits): Evidence | undefined;
export {};
