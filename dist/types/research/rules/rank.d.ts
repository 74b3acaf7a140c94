import type { SimilarIssue } from '../../model/research.js';
import type { Likeness } from './compare.js';
export interface Candidate {
    issue: Omit<SimilarIssue, 'score' | 'likely'>;
    likeness: Likeness;
    /** How many numbers lie between it and the new issue. */
    distance: number;
    /** How long it had been closed when the new issue was opened; 0 or less if it had not, or nobody knows. */
    daysClosed: number;
    failsDifferently: boolean;
    /** The new issue names it already, so pointing at it would tell nobody anything. */
    mentioned: boolean;
}
/** The ten nearest, best first, with at most three marked likely. Of equals, the oldest leads. */
export declare function rank(candidates: Candidate[], title: string): SimilarIssue[];
