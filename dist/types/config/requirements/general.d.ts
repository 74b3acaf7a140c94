import type { BuiltInRequirement } from './definition.js';
/** The name of a check that surely runs the tests. The config's `checks.tests` takes its place. */
export declare const TEST_CHECKS: RegExp;
export declare const GENERAL: BuiltInRequirement[];
/** Nothing asks for these but a repository's own config. */
export declare const HOUSE_RULES: BuiltInRequirement[];
