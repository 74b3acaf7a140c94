/** Each finds the name of the one system that a path, a condition or an attribute asks for. */
export declare const ASKS_FOR_SYSTEM: {
    pattern: RegExp;
    example: string;
}[];
export declare function isForOtherSystem(text: string): boolean;
