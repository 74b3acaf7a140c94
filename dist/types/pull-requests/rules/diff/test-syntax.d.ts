import type { PatchLine } from '../../../model/patch.js';
import type { DiffFile } from './diff.js';
/** A test that runs, as against a snapshot or a fixture. */
export declare function isTestCode({ kind, path, language }: DiffFile): boolean;
export declare function mayHoldInlineTests({ kind, language }: DiffFile): boolean;
export declare function opensTest({ kind, language }: DiffFile, text: string): boolean;
type Marker = 'skips' | 'skipsFromInside' | 'focuses' | 'expectsFailure' | 'inlineTests' | 'docTest';
/** Whether a line has this marker of the file's language. */
export declare function marks({ language }: DiffFile, marker: Marker, text: string): boolean;
/** A decorator or an attribute, as against a call. */
export declare const isAnnotation: (text: string) => boolean;
/** The lines of a patch that stand in the tests of a source file, as far as its hunks show. */
export declare function inlineTestLines(file: DiffFile): Set<PatchLine>;
export declare const addsSkip: (file: DiffFile) => boolean;
export {};
