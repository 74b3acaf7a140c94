import type { Document } from '../../../markdown/document.js';
/** What a reporting tool dumps at the end of an issue tells of the environment, and is no example or description. */
export declare function fileFoldedDumps(document: Document, body: string): void;
