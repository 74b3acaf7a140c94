import type { Definition } from '../../../config/requirements/definition.js';
import type { Case, Evidence } from '../case.js';
export declare function weighCoverage(subject: Case, limits: NonNullable<Definition['report']>): Evidence | undefined;
