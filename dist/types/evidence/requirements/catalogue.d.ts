import type { BuiltInRequirement } from '../../model/built-in-names.js';
import type { Definition } from './definition.js';
/** The first of `sections` is the heading that authors are offered. */
export declare const CATALOGUE: Record<BuiltInRequirement, Definition>;
