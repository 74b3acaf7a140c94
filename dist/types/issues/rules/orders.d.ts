import type { Phrase } from '../../markdown/prose.js';
/** Whether the title gives an order, after any "[area]" or "area:". */
export declare function isOrder({ text, words }: Phrase): boolean;
