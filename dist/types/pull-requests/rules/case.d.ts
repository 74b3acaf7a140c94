import type { Document } from '../../markdown/document.js';
import type { Finding, Severity } from '../../model/finding.js';
import type { PullRequestFacts } from '../../model/pull-request-facts.js';
import type { EvidenceStatus } from '../../model/pull-request-result.js';
import type { Statement } from './description/statements.js';
import type { Diff } from './diff/diff.js';
import type { TestChanges } from './diff/test-changes.js';
/** Everything that requirements are weighed against, each part read once. */
export interface Case {
    title: string;
    document: Document;
    statements: Statement[];
    diff: Diff;
    tests: TestChanges;
    facts: PullRequestFacts;
    /** Of the issues that it closes. */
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
    /** Beside it. */
    extra?: Finding[];
}
