/** A harmless value of a function's declared type, or else of the kind that its results show. */
export declare function emptyValueFor(declaredType: string, signs: string[]): string;
