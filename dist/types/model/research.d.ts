import type { Config } from '../config/schema.js';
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
    /** At most five files in which work on it is likely to start. */
    relatedCode(issue: Issue, config?: Config): Promise<string[]>;
    /** Those of `issues.suggest-labels` that its nearest earlier issues carry. */
    suggestLabels?(issue: Issue, config: Config): Promise<string[]>;
    /** The lines that recur in the issues at hand. It makes no request of its own. */
    recurringLines?(): Promise<Recurs | undefined>;
}
/** A part that is `undefined` could not be looked up, or is turned off. */
export interface Research {
    similar?: SimilarIssue[];
    /** There were no issues to search, so `similar` is absent without anything having failed. */
    unsearched?: boolean;
    relatedCode?: string[];
    suggestedLabels?: string[];
}
/** An earlier issue, and how much its labels count for a later one. */
export interface Neighbour {
    number: number;
    weight: number;
}
/** How one label did when it was suggested for the repository's earlier issues. */
export interface LabelTest {
    label: string;
    /** How many issues people gave it. */
    issues: number;
    tried: number;
    right: number;
    /** The share of its neighbours' vote that it needs. Absent where it failed the test, and is never set. */
    leastShare?: number;
}
