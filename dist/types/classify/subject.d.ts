import type { Document } from '../markdown/document.js';
import { type Prose, type Sentence } from '../markdown/prose.js';
import type { Word } from '../markdown/words.js';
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
/** The sentences that speak of the work itself, and not of the reporter's machine or a template's checklist. */
export declare function ownSentences({ prose, files }: Subject): Sentence[];
export interface Passages {
    title: Word[];
    body: Word[][];
    /** The weight of a term in this body, where a term in the title weighs 1. The longer the body, the lower it is. */
    bodyShare: number;
}
export declare function passagesOf({ prose, files }: Subject, sentences: Sentence[]): Passages;
