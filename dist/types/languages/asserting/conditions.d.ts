import { type Check } from './check.js';
export declare const AND: RegExp;
/** What a test demands by asserting that an expression is true or, negated, that it is false. */
export declare function readCondition(expression: string, isNegated?: boolean, depth?: number): Check;
