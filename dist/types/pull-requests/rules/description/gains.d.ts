import type { Document } from '../../../markdown/document.js';
/** A result that is given as one figure, without the two that it came from. */
export interface Gain {
    text: string;
    /** A round figure could be a guess, unless the description speaks of measuring. */
    isMeasured: boolean;
}
export declare function findGain({ blocks, sections }: Document): Gain | undefined;
