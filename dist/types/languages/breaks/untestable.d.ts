/** Logging, locks, clean-up and room made ahead. Leaving these out hangs a test, or does nothing that one could see. */
export declare const isIncidental: (callee: string) => boolean;
export declare const raisesError: (statement: string) => boolean;
/** No input leads to such an error, so no test can. */
export declare function reportsImpossible(statement: string): boolean;
/** Each finds the name of the one system that a path, a condition or an attribute asks for. */
export declare const ASKS_FOR_SYSTEM: {
    pattern: RegExp;
    example: string;
}[];
export declare function isForOtherSystem(text: string): boolean;
/** Whether a condition turns on where the code runs, which no test can choose. */
export declare const asksForEnvironment: (condition: string) => boolean;
