import type { BuiltInRequirement } from './definition.js';
/** Nothing asks for these but a repository's own config. */
export declare const HOUSE_RULES: BuiltInRequirement[];
