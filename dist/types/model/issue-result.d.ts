import type { Finding } from './finding.js';
import type { Profile } from './profile.js';
export declare const ISSUE_STATES: readonly ["ready", "needs-refinement", "needs-info"];
export type IssueState = (typeof ISSUE_STATES)[number];
/** `work` is any request or planned change. The last three are never asked a question. */
export type IssueKind = 'bug' | 'work' | 'typo' | 'tracking' | 'spam';
/** `config` where only `issues.quiet` or `issues.score-questions` calls for a comment. */
export type CommentReason = 'ask' | 'confirm' | 'advise' | 'duplicate' | 'config';
/** The rubric's criteria, with the points that each is worth by default. */
export declare const CRITERION_POINTS: {
    readonly 'problem-stated': 5;
    readonly 'user-impact': 5;
    readonly 'root-cause': 5;
    readonly constraints: 5;
    readonly 'success-metrics': 5;
    readonly testable: 8;
    readonly complete: 7;
    readonly prioritized: 5;
    readonly 'given-when-then': 5;
    readonly dependencies: 5;
    readonly risks: 5;
    readonly architecture: 5;
    readonly performance: 5;
    readonly context: 5;
    readonly references: 5;
    readonly examples: 5;
    readonly labels: 5;
    readonly estimate: 5;
    readonly priority: 5;
};
export type CriterionId = keyof typeof CRITERION_POINTS;
export interface CriterionResult {
    id: string;
    category: string;
    points: number;
    max: number;
    /** The line that earned the points. */
    evidence?: string;
    hint?: string;
}
export interface IssueResult extends Profile {
    number?: number;
    score: number;
    /** The score that makes this kind of issue ready. A bug has none unless the config sets one. */
    threshold?: number;
    points: number;
    band: string;
    question: boolean;
    state: IssueState;
    /** The label with which a maintainer decided the state. */
    setBy?: string;
    kind: IssueKind;
    /** It has acceptance criteria, or other sections that a planner writes. */
    workItem: boolean;
    criteria: CriterionResult[];
    findings: Finding[];
    /** For `needs-info`: what only the author can answer. */
    asks: string[];
    /** The first three of `asks`. */
    questions: string[];
    /** Whether the gate would comment on it as a new issue. */
    wouldComment: boolean;
    commentReason?: CommentReason;
    similar?: {
        number: number;
        score: number;
        likely: boolean;
    }[];
    /** From the repository's history, the surest first. The issue may have some of them already. */
    suggestedLabels?: string[];
    /** At most five files, the likeliest first. */
    relatedCode?: string[];
    /** The config that was used. */
    config: string;
}
