/** A fault in what the user supplied. Doors print its message alone, with no stack trace. */
export declare class InputError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
