import type { Document } from '../../../markdown/document.js';
export interface Measurements {
    /** The text that gives before and after. */
    evidence?: string;
    /** It may be in a picture, which cannot be read. */
    pictured: boolean;
}
export declare function findMeasurements(document: Document): Measurements;
