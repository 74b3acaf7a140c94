import type { BuiltInRequirement } from './definition.js';
export declare const TEST_CHECKS: RegExp;
export declare const GENERAL: BuiltInRequirement[];
