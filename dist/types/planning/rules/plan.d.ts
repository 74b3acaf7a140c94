import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
export interface Task {
    number: number;
    title: string;
    labels: string[];
    open: boolean;
    blockers: number[];
    /** A pull request can block an issue, but is no work to plan. */
    isPullRequest?: boolean;
    /** Its work is in its open sub-issues. */
    hasOpenParts?: boolean;
    /** It waits for an open issue of another repository. */
    waitsElsewhere?: boolean;
}
export interface Plan {
    progress: {
        closed: number;
        total: number;
    };
    next: number[];
    batches: number[][];
    blocked: {
        number: number;
        by: number[];
    }[];
    cycles: number[][];
    /** The longest chain of open issues, from the one to start with. */
    criticalPath: number[];
    findings: Finding[];
}
/**
 * @example
 * makePlan([{ number: 1, blockers: [], ... }, { number: 2, blockers: [1], ... }], config).batches // [[1], [2]]
 */
export declare function makePlan(tasks: Task[], config: Config): Plan;
