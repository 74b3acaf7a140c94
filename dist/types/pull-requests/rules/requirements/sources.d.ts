import type { Config } from '../../../config/schema.js';
import type { RequirementEntry } from '../../../config/sections/requirement.js';
import type { Profile } from '../../../model/profile.js';
export interface RequirementSource {
    name: string;
    priority: number;
    declared: boolean;
    entries: RequirementEntry[];
    /** The ids that a maintainer stands behind. */
    firm?: string[];
    /** It is a guess, and what it asks for is only advice. */
    advisory?: boolean;
    /** It changes what other sources require, and requires nothing itself. */
    overridesOnly?: boolean;
}
export interface Circumstances {
    breaking: boolean;
    changesCode: boolean;
    /** Stored data changes its form, which a revert does not undo. */
    migratesData?: boolean;
}
export declare function sourcesFor({ archetype, lenses, risk }: Profile, config: Config, facts: Circumstances): RequirementSource[];
