import { type IssueReference } from '../../../markdown/references.js';
import type { IssueLink } from '../../../model/pull-request-facts.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** What can be told of a reference without asking GitHub. `repository` is the pull request's own, where known. */
export declare function obviousLink(reference: IssueReference, closes: boolean, repository?: string): IssueLink;
export declare function whyNoLink({ name, target }: IssueLink): string | undefined;
/** The parts of a description that can point to an issue. */
export declare function linkingTexts({ blocks, sections }: Case['document']): string[];
/** Something that a description points to. */
interface Pointer {
    text: string;
    /** GitHub has said that it is an issue of this repository. */
    isConfirmed?: boolean;
    /** Why it does not count. */
    doubt?: string;
}
/** The first text that points to an issue. Where there is none, why the references that it has do not count. */
export declare function findLinkedIssue(subject: Case, title?: string): Partial<Pointer>;
/** A ticket of another tracker is the author's word. `proof: verified` takes only an issue that was looked up. */
export declare function weighLinkedIssue({ proof }: Requirement, subject: Case): Evidence | undefined;
export {};
