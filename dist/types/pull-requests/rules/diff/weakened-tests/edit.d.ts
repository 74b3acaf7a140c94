import { type Assertion } from '../../../../languages/asserting/find.js';
import type { Language } from '../../../../languages/index.js';
import type { PatchLine } from '../../../../model/patch.js';
import type { DiffFile } from '../diff.js';
export interface TestStart {
    /** The patch does not show it where the test only appears in the hunk's header. */
    opener?: PatchLine;
    name?: string;
}
/** A line of one version of a test file. */
export interface Row {
    line: PatchLine;
    /** Without comments and the contents of strings. */
    code: string;
    test?: TestStart;
    /** The same for old and new lines that stand in each other's place. */
    place: string;
}
export interface PlacedAssertion extends Assertion {
    rows: Row[];
    /** The first of its rows that changed, or else its first. */
    row: Row;
}
export interface Version {
    rows: Row[];
    assertions: PlacedAssertion[];
}
/** One hunk of a file with tests, as it was and as it is. */
export interface Edit {
    file: DiffFile;
    language: Language;
    old: Version;
    now: Version;
}
/** One way in which an edit makes a test demand less. */
export interface Weakening {
    kind: 'loosened' | 'tolerance' | 'commented-out' | 'removed' | 'test-removed' | 'swallowed' | 'unreachable' | 'cannot-fail' | 'expected-to-fail';
    edit: Edit;
    before: Row[];
    after: Row[];
}
/** The hunks of a file that change its tests. */
export declare function editsOf(file: DiffFile): Edit[];
export declare const isChanged: ({ line }: Row) => boolean;
