import type { Phrase } from '../../../markdown/prose.js';
export declare const namesUserAction: (phrase: {
    words: readonly import("../../../markdown/words.js").Word[];
}) => boolean;
export declare const tellsOfService: (phrase: {
    words: readonly import("../../../markdown/words.js").Word[];
}) => boolean;
export declare const mayDescribeAction: (phrase: Phrase) => boolean;
/** Whether it says what was done, as "When I save a large file…" does and "While I am working…" does not. */
export declare function describesAction(phrase: Phrase): boolean;
export declare const tellsOfCrash: (phrase: {
    words: readonly import("../../../markdown/words.js").Word[];
}) => boolean;
/** The sorts of trouble that call for different evidence. Where a report tells of several, the first counts. */
declare const TROUBLES: {
    error: string;
    stop: string;
    speed: string;
};
export type Trouble = keyof typeof TROUBLES;
export declare function troubleIn(phrases: readonly Phrase[]): Trouble | undefined;
export {};
