import { type Sentence } from '../markdown/prose.js';
import type { Word } from '../markdown/words.js';
import type { Subject } from './subject.js';
/** The sentences that speak of the work itself, and not of the reporter's machine or a template's checklist. */
export declare function ownSentences({ prose, files }: Subject): Sentence[];
export interface Passages {
    title: Word[];
    body: Word[][];
    /** The weight of a term in this body, where a term in the title weighs 1. The longer the body, the lower it is. */
    bodyShare: number;
}
export declare function passagesOf({ prose, files }: Subject, sentences: Sentence[]): Passages;
