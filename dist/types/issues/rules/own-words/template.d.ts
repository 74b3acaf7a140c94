import type { Config } from '../../../config/schema.js';
import { type Document } from '../../../markdown/document.js';
import { type Issue } from '../../../model/issue.js';
import type { IssueTemplate } from '../../../model/issue-template.js';
/** A heading as the parsed issue has it, whatever markup the template put in it. */
export declare function headingKey(label: string): string;
/** The template that the issue was written in, by its headings. None where two fit equally well. */
export declare function matchTemplate(title: string, { sections }: Document, templates: readonly IssueTemplate[]): IssueTemplate | undefined;
type Declared = Pick<Issue, 'labels' | 'type'>;
/** Adds the labels and the kind of the issue's form, unless the issue has a kind: a maintainer may have corrected it. */
export declare function declaredByForm(issue: Declared, form: IssueTemplate | undefined, config: Config): Declared;
export {};
