import { type Section } from '../../../markdown/document.js';
import type { Template } from '../description/template.js';
/** A section of a template. */
export interface Asked {
    section: Section;
    /** Its lines up to the next section, as they were written, comments included. */
    source: string;
    /** The headings that end it, where the answers in its subsections are none to its own question. */
    apart: string[];
}
export declare function isNamed({ heading }: Section, names?: string[]): boolean;
/** Where a template has real headings, its bold lines and labels are only parts of their sections. */
export declare function askedSections({ document: { sections } }: Template, text: string, named?: string[]): Asked[];
export declare function isOptional({ section, source }: Asked): boolean;
/** A section such as a licence notice tells the author something, and has nothing to answer. */
export declare function isNotice({ section: { title, heading, blocks }, source }: Asked): boolean;
/** It is answered by deleting the choices that do not apply. */
export declare const isForPruning: ({ source }: Asked) => boolean;
