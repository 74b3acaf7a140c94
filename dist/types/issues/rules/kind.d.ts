import type { Subject } from '../../classify/subject.js';
import type { Issue } from '../../model/issue.js';
import type { IssueKind } from '../../model/issue-result.js';
import type { Archetype } from '../../model/profile.js';
import type { Reading } from './rubric/reading.js';
/** The kind decides what "ready" means, and what may be asked. */
export declare function kindOf(issue: Issue, subject: Subject, reading: Reading, archetype: Archetype): IssueKind;
