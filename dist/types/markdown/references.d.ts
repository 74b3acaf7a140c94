import { type Document } from './document.js';
export interface IssueReference {
    /** `owner/repo`, where the text names one. */
    repository?: string;
    number: number;
}
/**
 * A number in a link's text means what the link leads to, so it is replaced by the link's address.
 *
 * @example
 * withLinksSpelledOut('Fixes [#7](https://github.com/other/app/issues/7)') // 'Fixes https://github.com/other/app/issues/7'
 */
export declare function withLinksSpelledOut(body: string): string;
export declare function withoutInlineCode(text: string): string;
export declare function referencesIn(text: string): IssueReference[];
/** The issues that a description closes with one of GitHub's keywords, outside code. */
export declare function closingReferences({ blocks, sections }: Document): IssueReference[];
/** The same for a description as it was written, where a link's text may name another issue than its address. */
export declare function issuesClosedBy(body: string): IssueReference[];
export declare function isInRepository({ repository }: IssueReference, fullName: string | undefined): boolean;
