import { type Word } from '../../../markdown/words.js';
/**
 * - `grammar`: holds an English sentence together
 * - `empty`: fits any issue, and so says nothing of this one
 * - `rubric`: the rubric's own vocabulary, with which anyone can stuff an issue
 * - `foreign`: shows that the text is not English
 * - `content`: all the rest
 */
export type WordClass = 'grammar' | 'empty' | 'rubric' | 'foreign' | 'content';
export declare function classOf(word: Word): WordClass;
