import type { Config } from '../../../config/schema.js';
import type { Block, Document } from '../../../markdown/document.js';
import type { IssueTemplate, TemplateField } from '../../../model/issue-template.js';
import type { SectionRole } from '../../../model/section-roles.js';
/** A field of the issue's form or, where the form is not at hand, a section of the issue. */
export interface Field extends TemplateField {
    /** The heading above a field that is one line of a list. */
    under?: string;
    role?: SectionRole;
    /** `dodged` where its author wrote something that is no answer. */
    status: 'answered' | 'dodged' | 'empty';
    blocks: Block[];
}
/** Takes the headings off such sections. It is for issues that match no form. */
export declare function unmarkLeadIns({ sections }: Document): void;
export declare function fieldsOf(document: Document, template: IssueTemplate | undefined, config: Config, isEmptyLink: (link: string) => boolean): Field[];
