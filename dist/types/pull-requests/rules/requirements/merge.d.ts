import type { Config } from '../../../config/schema.js';
import type { Conflict } from '../../../model/pull-request-result.js';
import type { Requirement } from './definition.js';
import type { RequirementSource } from './sources.js';
/** One requirement for each id that the sources name, and every disagreement between them. */
export declare function mergeRequirements(sources: RequirementSource[], config: Config): {
    requirements: Requirement[];
    conflicts: Conflict[];
};
