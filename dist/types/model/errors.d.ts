/** A fault in what the user supplied. Only its message is printed, with no stack trace. */
export declare class InputError extends Error {
    name: string;
}
export declare function messageOf(error: unknown): string;
