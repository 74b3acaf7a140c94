import { type Phrase, type Prose, type Sentence } from '../../../markdown/prose.js';
import type { SectionRole } from '../../../model/section-roles.js';
import { type Cue } from './cues.js';
/** A sentence of the issue, with what the rubric needs to know of it. */
export interface WeighedSentence {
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
    isKeywordStuffing: boolean;
    /** A hash of the words that matter. Two sentences with the same hash repeat each other. */
    gist: number;
    grammar: number;
    foreign: number;
}
export declare function measurePhrase({ words, names, text }: Phrase): Weight;
/** What an issue says, without filler, repeated sentences and keyword stuffing. */
export declare class Reading {
    readonly prose: Prose;
    readonly statements: WeighedSentence[];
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
    saying(cue: Cue, leastSubstance?: number): readonly WeighedSentence[];
    /** The sentences under a heading of this role. */
    under(role: SectionRole, leastSubstance?: number): readonly WeighedSentence[];
}
export declare function substanceOf(statements: readonly WeighedSentence[]): number;
