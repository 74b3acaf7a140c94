import { type Document } from '../../../markdown/document.js';
import type { IssueTemplate } from '../../../model/issue-template.js';
/** A heading as the parsed issue has it, whatever markup the template put in it. */
export declare function headingKey(label: string): string;
/** The template that the issue was written in, by its headings. None where two fit equally well. */
export declare function matchTemplate(title: string, { sections }: Document, templates: readonly IssueTemplate[]): IssueTemplate | undefined;
