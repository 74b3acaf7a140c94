import { type Sentence } from '../markdown/prose.js';
import type { Word } from '../markdown/words.js';
import type { Subject } from './subject.js';
/** The sentences that speak of the work itself, and not of the reporter's machine or a template's checklist. */
export declare function ownSentences({ prose, files }: Subject): Sentence[];
export interface Passages {
    title: Word[];
    body: Word[][];
    /** What a term counts for in this body, against 1 in the title: in a long text, any one word says less. */
    bodyShare: number;
}
export declare function passagesOf({ prose, files }: Subject, sentences: Sentence[]): Passages;
