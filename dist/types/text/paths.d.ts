/** The last part of a path, with either kind of slash. */
export declare const baseName: (path: string) => string;
