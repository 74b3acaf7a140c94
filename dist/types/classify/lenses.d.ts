import type { Config } from '../config/schema.js';
import type { Lens } from '../model/profile.js';
import type { Declaration } from './declared.js';
import type { Passages } from './subject.js';
import { type Subject } from './subject.js';
export interface LensContext {
    subject: Subject;
    passages: Passages;
    /** The archetype in force, and all that was declared. */
    archetype: string;
    declared: Declaration[];
}
export declare function lensesOf({ subject, passages, archetype, declared }: LensContext, config: Config): Lens[];
