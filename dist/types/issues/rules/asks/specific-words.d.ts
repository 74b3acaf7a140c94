import type { Phrase } from '../../../markdown/prose.js';
/**
 * Counts the different words that are specific to this issue: neither stock words, grammar nor filler. Two characters
 * of Chinese or Japanese count as one word.
 */
export declare function countSpecificWords(phrases: readonly Phrase[]): number;
/** Whether it has as many words such as "the" and "is" as English does. Text in any other language has fewer. */
export declare function hasEnglishGrammar(phrases: readonly Phrase[]): boolean;
