import type { RequirementEntry } from '../sections/requirement.js';
import type { Definition } from './definition.js';
/** In the order in which a check summary lists them. */
export declare const CATALOGUE: import("./definition.js").BuiltInRequirement[];
export declare const BUILT_IN_REQUIREMENTS: string[];
export declare function builtInDefinition(id: string): Definition | undefined;
/** What an archetype, a lens or another source asks for, in the form of a config's `requirements`. */
export declare function requiredBy(source: string): RequirementEntry[];
