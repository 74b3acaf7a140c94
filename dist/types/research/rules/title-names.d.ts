/** "Crash in `math.sqrt`" and "Crash in `math.floor`" are alike in all but what they are about. */
export declare function nameDifferentCode(title: string, other: string): boolean;
