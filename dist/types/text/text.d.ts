export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
/** Tells the encoding from the byte-order mark or, without one, from the positions of zero bytes. */
export declare function sniffEncoding(head: Uint8Array): Encoding;
export declare function decodeWindows1252(bytes: Uint8Array): string;
/** Bytes as people save them (UTF-8, UTF-16 or Windows-1252, any line ending) to text with LF and no BOM. */
export declare function decodeText(bytes: Uint8Array): string;
export declare function normaliseText(text: string): string;
/** Text pasted from a web page or a word processor has no-break spaces, which read the same. */
export declare const withPlainSpaces: (text: string) => string;
/** At most `max` UTF-16 units, ending in an ellipsis where it was cut, and never inside a surrogate pair. */
export declare function clip(text: string, max: number): string;
/** At most `max` bytes of UTF-8, cut between characters. */
export declare function clipBytes(text: string, max: number): string;
/** "12,345". The first `toLocaleString` of a process loads ICU's data, which takes longer than judging does. */
export declare function whole(count: number): string;
/** `plural(2, 'file')` is "2 files". */
export declare function plural(count: number, noun: string, many?: string): string;
/** "`a`, `b` and 3 more" */
export declare function listNames(names: readonly string[], most?: number): string;
