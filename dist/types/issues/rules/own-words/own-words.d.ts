import type { Config } from '../../../config/schema.js';
import { type Block, type Document } from '../../../markdown/document.js';
import type { Issue } from '../../../model/issue.js';
import type { IssueTemplate, Recurs } from '../../../model/issue-template.js';
import { type Field } from './fields.js';
import { type Address } from './links.js';
export interface OwnWords {
    /** The body and the replies. What the author did not write is left out, or marked as filler. */
    document: Document;
    /** The same as lines of text. */
    text: string;
    /** The repository that the issue is in, where its address is known. */
    project?: Address;
    /** Whether a link has nothing of the author's behind it. */
    isEmptyLink(link: string): boolean;
    template?: IssueTemplate;
    fields: Field[];
    /** The blocks of the author's replies that say something. */
    replied: Block[];
}
/** Reads what the author wrote, and leaves out what a template or a tool did. */
export declare function ownWordsOf(issue: Issue, config: Config, templates: readonly IssueTemplate[], recurs?: Recurs): OwnWords;
