/**
 * A hidden line that says a text is Proofgate's and carries its state. Released markers must stay readable,
 * so the state always has a version `v`.
 */
export declare function writeMarker(kind: string, state: {
    v: number;
}): string;
export declare function hasMarker(text: string, kind: string): boolean;
/** The marker's state, for the caller to validate; `undefined` where it is absent or damaged. */
export declare function readMarker(text: string, kind: string): unknown;
