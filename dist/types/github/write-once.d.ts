/** Makes a write that must not happen twice. Where its outcome is unknown, `find` looks for it before it is repeated. */
export declare function writeOnce<T>(write: () => Promise<T>, find: () => Promise<T | undefined>): Promise<T>;
