import type { Config } from '../../config/schema.js';
import type { IssueKind, IssueState } from '../../model/issue-result.js';
import type { AskContext } from './asks/report.js';
import type { Ruling } from './maintainer-labels.js';
export interface IssueStanding {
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
export declare function verdictOn(issue: AskContext, standing: IssueStanding, config: Config): Verdict;
