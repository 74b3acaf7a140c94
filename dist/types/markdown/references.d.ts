import type { Document } from './document.js';
export interface IssueReference {
    /** `owner/repo`, where the text names one. */
    repository?: string;
    number: number;
}
export declare function withoutInlineCode(text: string): string;
export declare function referencesIn(text: string): IssueReference[];
/** The issues that a description closes with one of GitHub's keywords, outside code. */
export declare function closingReferences({ blocks, sections }: Document): IssueReference[];
export declare function isInRepository({ repository }: IssueReference, fullName: string | undefined): boolean;
