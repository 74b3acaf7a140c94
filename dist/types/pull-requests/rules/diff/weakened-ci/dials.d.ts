import type { DiffFile } from '../diff.js';
import { type Loosening } from './setting-lines.js';
/** A setting whose value says how much is demanded. */
export interface Dial {
    says: string;
    files?: RegExp;
    key: RegExp;
    /** Must be found in the file's path, on the line or in the lines that it stands under. */
    near?: RegExp;
    /** `undefined` stands for a setting that is absent. */
    isLooser(old: string | undefined, now: string | undefined, key: string): boolean;
    /** A file, the line that it loses and the line that it gains. A test runs it. */
    example: [path: string, before: string, after: string];
}
export declare const isLowered: (old?: string, now?: string) => boolean;
export declare const isRaised: (old?: string, now?: string) => boolean;
/** For values that are listed from the loosest to the strictest. `usual` holds where the setting is absent. */
export declare function movesDown(scale: string[], usual?: string): Dial['isLooser'];
/** The dials that the files turn toward demanding less. A setting that only moves to another file is left alone. */
export declare function turnedDown(files: DiffFile[], dials: Dial[]): Loosening[];
