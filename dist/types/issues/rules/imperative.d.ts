import type { Phrase } from '../../markdown/prose.js';
/** Whether a title is an imperative, such as "Drop Node 18", after any "[area]" or "area:". */
export declare function isImperative({ text, words }: Phrase): boolean;
