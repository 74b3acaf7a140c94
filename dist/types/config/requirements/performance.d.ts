import type { BuiltInRequirement } from './definition.js';
export declare const PERFORMANCE: BuiltInRequirement[];
