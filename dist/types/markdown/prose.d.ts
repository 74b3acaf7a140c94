import type { Config } from '../config/schema.js';
import type { SectionRole } from '../model/section-roles.js';
import type { Block, Document, Section } from './document.js';
import { type Word } from './words.js';
export interface Phrase {
    text: string;
    words: Word[];
    /** In words, with Chinese and Japanese counted fairly. */
    length: number;
    /** How many things in the code it names. */
    names: number;
    /** How many of its pieces look like code that was pasted without a fence. */
    codelike: number;
    paths: string[];
    /** Addresses and `#12` references. */
    links: string[];
}
export interface Sentence extends Phrase {
    block: Block;
    /** That of the nearest heading or label that has one. */
    role?: SectionRole;
}
/** A title and body split into words once, for every rule to look things up in. Filler and code are left out. */
export interface Prose {
    title: Phrase;
    sentences: Sentence[];
    headings: Word[][];
    /** Every block that is not filler, with its role. */
    blocks: Map<Block, SectionRole | undefined>;
}
export declare function sectionRole({ heading }: Pick<Section, 'heading'>, config: Config): SectionRole | undefined;
export declare function readPhrase(text: string): Phrase;
export declare function readProse(title: string, document: Document, config: Config): Prose;
/** Whether it is mostly a program or a log, whose words are not prose. */
export declare function isPastedCode({ codelike, length }: Phrase): boolean;
