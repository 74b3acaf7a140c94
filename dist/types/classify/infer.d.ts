import type { Config } from '../config/schema.js';
import type { Archetype } from '../model/profile.js';
import type { Passages, Subject } from './subject.js';
import { type Weights } from './term-table.js';
export interface Inference {
    archetype: Archetype;
    /** Over 0 where the text reads more like a question than not. */
    questionPoints?: number;
}
/** The reasons without each term's points. Those matter only when tuning the config, and the JSON has them. */
export declare function reasonsInWords({ reasons }: Archetype): string[];
/** The archetype that the text and the changed paths point to. `fitted` stands in for the shipped weights. */
export declare function infer(subject: Subject, passages: Passages, config: Config, fitted?: Weights): Inference;
