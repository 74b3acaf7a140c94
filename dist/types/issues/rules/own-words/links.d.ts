import type { Block } from '../../../markdown/document.js';
import type { IssueTemplate } from '../../../model/issue-template.js';
/** A link, without what differs between two links to one thing. */
export interface Address {
    host: string;
    folders: string[];
    /** What a playground keeps in the query or after the `#`. */
    payload: string;
}
export declare const isCodeHost: (host: string) => boolean;
/** Those in markup, and those that stand bare in the text. */
export declare const linksOf: ({ links, text }: Pick<Block, "links" | "text">) => string[];
export declare function addressOf(link: string): Address | undefined;
/** The repository of an issue's own page. */
export declare function projectOf(issueUrl?: string): Address | undefined;
/**
 * A test for links that lead to no work of the author's: the form's own links, a blank playground, a profile, or the
 * project itself.
 */
export declare function emptyLinkTest(templates: readonly IssueTemplate[], project?: Address): (link: string) => boolean;
