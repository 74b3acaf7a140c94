/** One way in which people or programs word something, and a text that is worded so. */
export interface Wording {
    pattern: RegExp;
    example: string;
}
export interface Phrases {
    test(text: string): boolean;
}
/** Every list that has been loaded, so that one test can run all examples. `whole` is the list as one pattern. */
export declare const WORDING_LISTS: {
    wordings: Wording[];
    ignoresCase: boolean;
    whole?: Phrases;
}[];
/** A wording that stands alone. It gives the pattern back as it is, so it costs nothing at start-up. */
export declare function wording(pattern: RegExp, example: string): RegExp;
/** A list whose rows are tried one by one, and may say more than that they match. */
export declare function wordingTable<Row extends Wording>(...wordings: Row[]): Row[];
/** One pattern for all of these. Case matters. A flag of any of them, such as `g` or `m`, holds for all. */
export declare function anyWordingExactly(...wordings: Wording[]): RegExp;
/** The same, ignoring case. */
export declare function anyWording(...wordings: Wording[]): RegExp;
/**
 * Like `anyWording`, for a long list in code that must start fast. Such a pattern takes milliseconds to compile with the
 * `i` flag, so this one compares in lower case, and is put together at its first use.
 */
export declare function phrases(...wordings: Wording[]): Phrases;
