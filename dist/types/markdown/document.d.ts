import { type Block, type Document, type Section } from './builder.js';
export { normaliseHeading } from './headings.js';
export type { Block, Document, Section };
/**
 * @example
 * parseDocument('**Root cause**\nThe index was off by one.').sections[0].heading // 'root cause'
 */
export declare function parseDocument(body: string): Document;
