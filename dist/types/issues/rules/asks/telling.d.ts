import type { Phrase } from '../../../markdown/prose.js';
export declare const wishesInOtherLanguage: (phrases: readonly Phrase[]) => boolean;
export declare const tellsOfDeed: (phrase: Phrase) => boolean;
export declare const tellsOfService: (phrase: Phrase) => boolean;
export declare const touchesOnAction: (phrase: Phrase) => boolean;
/** How many different words tell this issue from any other. Two characters of Chinese or Japanese make one. */
export declare function tellingWords(phrases: readonly Phrase[]): number;
/** Whether it says what was done, as "When I save a large file…" does and "While I am working…" does not. */
export declare function actsIn(phrase: Phrase): boolean;
/** Whether English function words hold it together. This also tells languages that the rubric has no word of. */
export declare function hasEnglishGrammar(phrases: readonly Phrase[]): boolean;
