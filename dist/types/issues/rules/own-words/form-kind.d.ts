import type { Config } from '../../../config/schema.js';
import { type Issue } from '../../../model/issue.js';
import type { IssueTemplate } from '../../../model/issue-template.js';
type Declared = Pick<Issue, 'labels' | 'type'>;
/** Adds the labels and the kind of the issue's form, unless the issue has a kind: a maintainer may have corrected it. */
export declare function declaredByForm(issue: Declared, form: IssueTemplate | undefined, config: Config): Declared;
export {};
