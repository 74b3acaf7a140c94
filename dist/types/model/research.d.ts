import type { Issue } from './issue.js';
import type { Recurs } from './issue-template.js';
export interface SimilarIssue {
    number: number;
    score: number;
    /** Only likely ones are shown to users. */
    likely: boolean;
    title: string;
    state?: 'open' | 'closed';
    stateReason?: string;
}
/** Where an entry point finds a repository's earlier issues and files. */
export interface ResearchSource {
    /** The ten nearest earlier issues, best first. An issue with no number comes after all others. */
    similar(issue: Issue): Promise<SimilarIssue[]>;
    /** At most five files that the text points to. */
    relatedCode(issue: Issue): Promise<string[]>;
    /** The lines that recur in the issues at hand. It makes no request of its own. */
    recurringLines?(): Promise<Recurs | undefined>;
}
/** A part that is `undefined` could not be looked up, or is turned off. */
export interface Research {
    similar?: SimilarIssue[];
    relatedCode?: string[];
}
/** A name or a message from an issue, found in a file. */
export interface ContentHit {
    path: string;
    text: string;
    /** The file declares it, and does not just use it. */
    defines: boolean;
}
