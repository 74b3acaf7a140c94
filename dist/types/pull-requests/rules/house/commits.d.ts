import type { Commit } from '../../../model/pull-request.js';
import type { Case, Evidence } from '../case.js';
import type { Requirement } from '../requirements/definition.js';
export declare function commitsOf({ facts, pullRequest }: Case): Commit[];
/** What to say where some of the commits were not seen. */
export declare function unseenCommits({ facts: { commits }, pullRequest }: Case): Evidence | undefined;
export declare function nameCommit({ sha, message }: Commit): string;
export declare function weighCommits({ commits: wanted }: Requirement, subject: Case): Evidence | undefined;
