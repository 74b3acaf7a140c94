import type { BUILT_IN_ARCHETYPES, BUILT_IN_LENSES } from '../../model/built-in-names.js';
import type { RequirementEntry } from '../sections/requirement.js';
/** Users' patterns are strings and run on RE2. Built-in ones are known to be linear, so they run natively. */
export type Pattern = string | RegExp;
type PatternKey = 'added-lines' | 'passages' | 'checks';
/** What satisfies a requirement, in the form that users write in their config. */
export type Definition = Omit<RequirementEntry, 'id' | 'priority' | 'on-conflict' | PatternKey> & Partial<Record<PatternKey, Pattern[]>>;
/** Who can ask for a requirement. `default` is every pull request. */
export type Requirer = 'default' | 'thorough rigor' | 'breaking change' | (typeof BUILT_IN_ARCHETYPES)[number] | `${(typeof BUILT_IN_LENSES)[number]} lens`;
/** The first of its `sections` is the heading that authors are offered. */
export interface BuiltInRequirement extends Definition {
    id: string;
    /** Name `core` for a source that differs from the requirement's own `core`. */
    requiredBy: (Requirer | {
        source: Requirer;
        core: boolean;
    })[];
    fix: string;
}
export {};
