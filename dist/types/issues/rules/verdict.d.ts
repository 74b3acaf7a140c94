import type { Config } from '../../config/schema.js';
import type { IssueKind, IssueState } from '../../model/issue-result.js';
import type { Case } from './asks/report.js';
import type { Ruling } from './maintainer-labels.js';
export interface Standing {
    kind: IssueKind;
    score: number;
    threshold?: number;
    isSecurity: boolean;
    /** A maintainer wrote it, or has taken the questions back. */
    asksNothing: boolean;
    ruling?: Ruling;
}
export interface Verdict {
    state: IssueState;
    asks: string[];
}
export declare function verdictOn(issue: Case, standing: Standing, config: Config): Verdict;
