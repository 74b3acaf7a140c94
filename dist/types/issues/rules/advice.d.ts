import type { Finding } from '../../model/finding.js';
import type { CriterionResult, IssueKind } from '../../model/issue-result.js';
import type { Report } from './asks/report.js';
import type { Facts } from './rubric/facts.js';
export declare const NO_DUPLICATE_SEARCH: Finding;
export interface Advised {
    kind: IssueKind;
    /** Whether a planner's advice suits it. */
    isPlanned: boolean;
    /** It is written as a work item, or has the score to be ready. */
    aimsAtReady: boolean;
    report: Report;
    criteria: CriterionResult[];
}
/** Advice never changes the score or the state. */
export declare function adviceFor(facts: Facts, { kind, isPlanned, aimsAtReady, report, criteria: scored }: Advised): Finding[];
