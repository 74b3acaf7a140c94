import type { Config } from '../config/schema.js';
import type { Archetype } from '../model/profile.js';
import { type ArchetypeRow } from './archetypes.js';
import { type Subject } from './subject.js';
export interface Declaration {
    row: ArchetypeRow;
    via: Archetype['via'];
    reason: string;
}
/** Everything that declares an archetype, in the order in which it decides. */
export declare function declarations(subject: Subject, config: Config): Declaration[];
export declare function declaredArchetype([first, ...rest]: Declaration[]): Archetype | undefined;
