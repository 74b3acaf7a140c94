import type { BuiltInRequirement } from './definition.js';
export declare const BEHAVIOUR: BuiltInRequirement[];
