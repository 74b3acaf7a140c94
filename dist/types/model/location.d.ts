export declare function locate(path: string, line?: number): string;
export declare function splitLocation(location: string): {
    path: string;
    line?: number;
};
