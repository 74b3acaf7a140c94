import { type Demand } from './demand.js';
export declare const AND: RegExp;
/** What a test demands by asserting that an expression is true or, negated, that it is false. */
export declare function readCondition(expression: string, isNegated?: boolean, depth?: number): Demand;
