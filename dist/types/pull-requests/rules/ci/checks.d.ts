import type { Finding } from '../../../model/finding.js';
import type { CheckRun } from '../../../model/pull-request.js';
import type { PullRequestFacts } from '../../../model/pull-request-facts.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
/** The combined outcome of several checks is the first in this list that any of them has. */
declare const WORST_FIRST: readonly ["failed", "cancelled", "running", "passed"];
export interface ChecksSay {
    outcome: (typeof WORST_FIRST)[number];
    /** "The check `test (windows)` failed." */
    evidence: string;
}
/** What these checks say together. `undefined` where none of them ran. */
export declare function whatChecksSay(checks: readonly CheckRun[]): ChecksSay | undefined;
/** What the checks that a requirement names say about it. */
export declare function weighChecks({ checks: patterns, core }: Requirement, { facts }: Case): Evidence | undefined;
/** Warns of the failed checks that none of `findings` names. */
export declare function unmentionedFailures({ checks }: PullRequestFacts, findings: readonly Finding[]): Finding[];
export declare function runningChecks({ checks }: PullRequestFacts): string[] | undefined;
export {};
