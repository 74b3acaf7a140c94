import type { Document } from '../markdown/document.js';
import type { Prose } from '../markdown/prose.js';
import type { ChangedFile } from '../model/pull-request.js';
import type { FileKind } from './file-kind.js';
import type { ConventionalTitle } from './title.js';
export interface KindedFile extends ChangedFile {
    kind: FileKind;
}
/** What is classified: an issue or, with `files`, a pull request. */
export interface Subject {
    /** Without Proofgate's own. */
    labels: string[];
    /** GitHub's issue type. */
    type?: string;
    conventional?: ConventionalTitle;
    document: Document;
    prose: Prose;
    files?: KindedFile[];
}
/** The names given on a line such as `Lenses: security, observability`. */
export declare function namesUnder({ prose }: Subject, role: 'archetype' | 'lenses'): string[];
