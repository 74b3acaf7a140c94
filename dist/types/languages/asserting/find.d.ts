import type { Assertions } from '../language.js';
import { type Demand } from './demand.js';
export interface Assertion extends Demand {
    /** Its first and last line, counted from 0. */
    first: number;
    last: number;
    code: string;
    /** The same for two that differ only in layout. */
    key: string;
    /** Its end was not seen, so its strictness is not known. */
    isCut: boolean;
}
/** The assertions in code that `bareCode` gave, in order. */
export declare function findAssertions(code: string, assertions: Assertions): Assertion[];
