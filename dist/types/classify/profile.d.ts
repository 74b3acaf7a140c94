import type { Config } from '../config/schema.js';
import type { Document } from '../markdown/document.js';
import type { Issue } from '../model/issue.js';
import type { Profile } from '../model/profile.js';
import type { PullRequest } from '../model/pull-request.js';
import type { Subject } from './subject.js';
import type { Weights } from './term-table.js';
export declare function subjectOf(item: Issue | PullRequest, document: Document, config: Config): Subject;
export interface Classification extends Profile {
    question: boolean;
    /** The project's label or issue type that says what kind of work this is. */
    kindLabel?: string;
}
/** `fitted` stands in for the shipped weights, to measure on rows that they have not seen. */
export declare function classify(subject: Subject, config: Config, fitted?: Weights): Classification;
/** The archetype, lenses and risk of a pull request whose description is `document`. */
export declare function classifyPullRequest(pullRequest: PullRequest, document: Document, config: Config): Profile;
