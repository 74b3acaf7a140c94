import type { Config } from '../../../config/schema.js';
import { type CriterionResult } from '../../../model/issue-result.js';
import type { Facts } from './facts.js';
export interface Score {
    score: number;
    points: number;
    band: string;
    criteria: CriterionResult[];
}
/** `isPlanned` changes only the hints: whether they include what a planner would add. */
export declare function scoreIssue(facts: Facts, config: Config, isPlanned: boolean): Score;
