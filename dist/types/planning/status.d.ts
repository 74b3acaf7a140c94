import type { GateContext } from '../github/context.js';
import type { LabelChange } from '../github/issues.js';
import type { Finding } from '../model/finding.js';
import type { IssueResult } from '../model/issue-result.js';
import type { PlannedThread } from './stage-facts.js';
export interface PlanningStatus {
    /** Lines for the sticky comment. */
    notes: string[];
    findings: Finding[];
    labels: LabelChange;
    wasBlocked: boolean;
}
/** What the planning gates have to say about an open issue. A gate that is off makes no request. */
export declare function planningStatus(context: GateContext, thread: PlannedThread, result: IssueResult, mayEnterFlow: boolean): Promise<PlanningStatus>;
