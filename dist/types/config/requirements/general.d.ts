import type { BuiltInRequirement } from './definition.js';
/** The name of a check that surely runs the tests. The config's `checks.tests` takes its place. */
export declare const TEST_CHECKS: RegExp;
export declare const GENERAL: BuiltInRequirement[];
