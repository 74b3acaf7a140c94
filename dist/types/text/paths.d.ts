export declare const baseName: (path: string) => string;
