import { type Phrase, type Prose, type Sentence } from '../../../markdown/prose.js';
import type { SectionRole } from '../../../model/section-roles.js';
import { type Cue } from './cues.js';
/** A sentence, weighed. */
export interface Statement {
    sentence: Sentence;
    text: string;
    role?: SectionRole;
    cues: Cue[];
    /** How many different words it has that say something of this issue. */
    substance: number;
    /** Names a thing in the code, a number or a quoted text. */
    concrete: boolean;
}
export interface Weight {
    substance: number;
    concrete: boolean;
    /** Rubric words with little else. */
    heap: boolean;
    /** The same for two sentences that differ only in words that say nothing. */
    gist: number;
    grammar: number;
    foreign: number;
}
export declare function weigh({ words, names, text }: Phrase): Weight;
/** What an issue says, with filler, repetition and heaps of rubric words taken out. */
export declare class Reading {
    readonly prose: Prose;
    readonly statements: Statement[];
    /** Code and logs that were pasted without a fence. */
    readonly pasted: Sentence[];
    readonly title: Weight & {
        cues: Cue[];
    };
    /** Of the whole body. */
    readonly substance: number;
    readonly english: boolean;
    private readonly byCue;
    private readonly byRole;
    constructor(prose: Prose);
    private keep;
    /** The sentences that hold the cue and say something besides. */
    saying(cue: Cue, leastSubstance?: number): readonly Statement[];
    /** The sentences under a heading of this role. */
    under(role: SectionRole, leastSubstance?: number): readonly Statement[];
}
export declare function substanceOf(statements: readonly Statement[]): number;
