import type { Config } from '../../config/schema.js';
import { type Document } from '../../markdown/document.js';
import type { Finding, Severity } from '../../model/finding.js';
import type { PullRequest } from '../../model/pull-request.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { EvidenceStatus } from '../../model/pull-request-result.js';
import { type Statement } from './description/statements.js';
import type { Template } from './description/template.js';
import { type Diff } from './diff/diff.js';
import { type Search } from './diff/search.js';
import { type TestChanges } from './diff/test-changes.js';
import type { Requirement } from './requirements/definition.js';
/** Everything that requirements and claims are weighed against, each part read once. */
export interface Case {
    pullRequest: PullRequest;
    title: string;
    isRevert: boolean;
    /** The description, without what a template put there. */
    document: Document;
    /** The repository's own, with the default one first. */
    templates: Template[];
    statements: Statement[];
    /** The description is a few sentences at most. */
    isBrief: boolean;
    diff: Diff;
    search: Search;
    /** How many new lines of the product's code a test could exercise. */
    logicLines: number;
    tests: TestChanges;
    facts: PullRequestFacts;
    /** The names of the checks that run tests. */
    testChecks: Requirement['checks'];
    /** The acceptance criteria of the issues that it closes. */
    criteria: {
        issue: number;
        text: string;
    }[];
}
export interface Evidence {
    status: EvidenceStatus;
    /** What was seen. */
    evidence?: string;
    /** In place of the requirement's own. */
    fix?: string;
    location?: string;
    /** In place of the one that the rigor would give. */
    severity?: Severity;
    /** The facts prove nothing either way, so this must not block. */
    doubtful?: boolean;
    /** In place of the single finding that the status would give. */
    findings?: Finding[];
    /** Findings to show as well as the one that the status gives. */
    extra?: Finding[];
}
export interface WeighedRequirement {
    requirement: Requirement;
    evidence: Evidence;
}
export declare function buildCase(pullRequest: PullRequest, config: Config, facts: PullRequestFacts): Case;
