import { type NumberedIssue } from '../model/issue.js';
import { type Repository } from './repository.js';
export declare function toNumberedIssue(row: {
    number: number;
}): NumberedIssue;
/** The live issue; `undefined` if it is deleted, transferred, out of sight or a pull request. */
export declare function getIssue(repo: Repository, number: number): Promise<NumberedIssue | undefined>;
export interface IssueFilter {
    state?: 'open' | 'closed' | 'all';
    labels?: string;
    direction?: 'asc' | 'desc';
}
/** A repository's issues in order of creation, fetched a page at a time, without its pull requests. */
export declare function listIssues({ api, slug }: Repository, filter?: IssueFilter): AsyncGenerator<NumberedIssue>;
export interface LabelChange {
    add: string[];
    remove: string[];
}
/** Touches only the labels named, and only where they differ, so that a person's own edits stay. */
export declare function changeLabels(repo: Repository, issue: NumberedIssue, change: LabelChange): Promise<void>;
