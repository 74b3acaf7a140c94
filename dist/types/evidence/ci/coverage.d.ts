import type { Case, Evidence } from '../case.js';
import type { Definition } from '../requirements/definition.js';
export declare function weighCoverage(subject: Case, limits: NonNullable<Definition['report']>): Evidence | undefined;
