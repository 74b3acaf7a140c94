import type { Document } from '../../../markdown/document.js';
/** A pull request template, in the form that descriptions are compared with. */
export interface Template {
    /** Its own parse. The sections are the ones that it asks for. */
    document: Document;
    headings: Set<string>;
    /** The keys of its sentences, table rows and code. */
    sentences: Set<string>;
    /** The keys of its boxes, each with whether the template itself ticks it. */
    boxes: Map<string, boolean>;
}
export declare function toTemplate(document: Document): Template;
/** The template that the description keeps the most of. None if it keeps nothing of any. */
export declare function templateUsed({ sections, blocks }: Document, templates: readonly Template[]): Template | undefined;
/** The description without the prose that a template put there. Its headings and boxes stay, marked as `printed`. */
export declare function withoutTemplates(document: Document, templates: readonly Template[]): Document;
