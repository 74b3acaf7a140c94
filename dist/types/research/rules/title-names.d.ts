/** "Crash in `math.sqrt`" and "Crash in `math.floor`" are alike in all but what they are about. */
export declare function nameDifferentCode(title: string, other: string): boolean;
/** "Drop lodash from billing-api" and "Drop lodash from web-ui" are one task for two parts. */
export declare function nameDifferentParts(title: string, other: string): boolean;
