/** Logging, locks, clean-up and room made ahead. Leaving these out hangs a test, or does nothing that one could see. */
export declare const isIncidental: (callee: string) => boolean;
export declare const IMPOSSIBLE: {
    pattern: RegExp;
    example: string;
}[];
/** No input leads to such an error, so no test can. */
export declare function reportsImpossible(statement: string): boolean;
