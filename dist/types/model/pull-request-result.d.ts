import type { Finding } from './finding.js';
import type { Profile } from './profile.js';
import type { Proof } from './proof.js';
export type EvidenceStatus = 'verified' | 'stated' | 'pending' | 'missing' | 'contradicted' | 'waived' | 'not-applicable';
export interface RequirementResult {
    id: string;
    sources: string[];
    status: EvidenceStatus;
    evidence?: string;
    /** The command that decides it where `prove` is on. */
    command?: string;
    /** For one that is missing and that the description can meet: the section to add. */
    section?: {
        heading: string;
        prompt: string;
    };
}
/** One thing that the description asserts, and what the facts say of it. */
export interface Claim {
    /** The author's sentence. */
    text: string;
    /** Such as `tests-added`, `docs` or `symbol`. */
    kind: string;
    status: 'verified' | 'unconfirmed' | 'contradicted';
    /** What was seen, as a sentence in which backticks mark code. */
    evidence?: string;
}
/** What one outside reviewer concluded. Only its findings count towards the verdict. */
export interface ReviewerVerdict {
    name: string;
    verdict: 'approved' | 'rejected' | 'commented' | 'missing';
    findings: number;
    /** How many of them are CRITICAL once their evidence is weighed. */
    critical: number;
    /** How many were lowered to INFO. */
    lowered: number;
}
export interface Conflict {
    id: string;
    sources: string[];
    resolution: string;
}
/** An earlier open pull request, by someone else, that does the same work. */
export interface Rival {
    number: number;
    /** Such as "it also closes #12". Backticks mark code. */
    reason: string;
}
export interface TrackedFinding extends Finding {
    /** Set where an earlier run on this pull request is known. */
    history?: {
        status: 'new' | 'persisting' | 'regressed';
        pushes: number;
    };
}
export interface PullRequestResult extends Profile {
    number?: number;
    verdict: 'APPROVED' | 'REJECTED';
    findings: TrackedFinding[];
    requirements: RequirementResult[];
    claims: Claim[];
    /** Absent where no review was given or required. */
    reviewers?: ReviewerVerdict[];
    conflicts: Conflict[];
    /** What was measured or decided and asks for nothing, such as the coverage of the changed lines. */
    notes: string[];
    /** The names of the checks that had not ended. Absent where there are none. */
    running?: string[];
    /** The findings of the push before that are gone. */
    resolved?: string[];
    release?: {
        changelog: string;
        commitSubject: string;
    };
    /** Present only where the tests were run with and without the change. */
    proof?: Proof;
    /** Only those that are shown. Absent where there are none. */
    rivals?: Rival[];
    /** The config that was used. */
    config: string;
}
