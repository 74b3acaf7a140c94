import type { PatchLine } from '../../../../model/patch.js';
import type { DiffFile } from '../diff.js';
/** One way in which a change to CI or its settings lets more pass. */
export interface Loosening {
    file: DiffFile;
    /** A sentence without its full stop. */
    says: string;
    before?: PatchLine;
    after?: PatchLine;
}
/** A line of settings that is neither blank nor a comment. */
export interface SettingLine {
    line: PatchLine;
    /** Trimmed, and without a comment at its end. */
    text: string;
    /** The lines that it stands under, as far as the patch shows them, in one text. */
    parents: string;
}
export declare const withoutComment: (text: string) => string;
/** The lines that a file loses and gains. */
export declare const changedSettings: (key: DiffFile) => {
    removed: SettingLine[];
    added: SettingLine[];
};
