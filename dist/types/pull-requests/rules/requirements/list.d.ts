import type { Config } from '../../../config/schema.js';
import type { Profile, Rigor } from '../../../model/profile.js';
export interface ListedRequirement {
    id: string;
    title: string;
    core: boolean;
    sources: string[];
    /** How to meet it. */
    how: string;
}
/** What a pull request of this profile will be held to, core requirements first. */
export declare function listRequirements(profile: Profile, config: Config): ListedRequirement[];
export interface PlannedWork {
    title: string;
    labels: string[];
    archetype?: string;
    lenses: string[];
    rigor?: Rigor;
}
/** The profile of a pull request that has no diff yet. */
export declare function profileFor({ title, labels, archetype, lenses, rigor }: PlannedWork, config: Config): Profile;
