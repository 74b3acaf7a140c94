import type { Phrase } from '../../../markdown/prose.js';
export declare const tellsOfCrash: (phrase: Phrase) => boolean;
/** The sorts of trouble that call for different evidence. Where a report tells of several, the first counts. */
declare const TROUBLES: {
    error: string;
    stop: string;
    speed: string;
};
export type Trouble = keyof typeof TROUBLES;
export declare function troubleIn(phrases: readonly Phrase[]): Trouble | undefined;
export {};
