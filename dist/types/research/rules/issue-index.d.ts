import type { Issue, NumberedIssue } from '../../model/issue.js';
import type { Neighbour, SimilarIssue } from '../../model/research.js';
/**
 * The issues of one repository, searchable by likeness. MiniSearch is made for short queries: given a whole issue it
 * was a hundred times slower than this, took four times the memory and found the original half as often.
 *
 * @example
 * index.set({ number: 1, title: 'Export drops the last row', body: '', labels: [] });
 * index.similar({ title: 'The last row is dropped on export', body: '', labels: [] }); // [{ number: 1, likely: true, … }]
 */
export declare class IssueIndex {
    private readonly entries;
    /** Term to the issues that use it. Most terms have only one, which then goes without an array. */
    private readonly postings;
    /** A cache that holds until the index changes. An audit does not change it, so there it saves most. */
    private known;
    private newest;
    /** The latest date of any issue, which stands in for the clock. */
    private latest;
    /** Adds an issue, or replaces the one with its number. */
    set(issue: NumberedIssue): void;
    has(number: number): boolean;
    delete(number: number): void;
    /** The ten nearest earlier issues, best first. An issue with no number comes after all others. */
    similar(issue: Issue): SimilarIssue[];
    /** The earlier issues whose labels say most about this one, best first. A number names an issue of the index. */
    neighbours(issue: Issue | number): Neighbour[];
    private usersOf;
    /** The issue in hand counts once, whether or not it is in the index yet. */
    private statistics;
    /** A rough first pass over the earlier issues that share the query's rarest terms. */
    private candidates;
}
