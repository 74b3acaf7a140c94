import type { Document } from '../../../markdown/document.js';
/**
 * Moves the system information that a reporting tool appends under "environment", so that it counts as no example or
 * description.
 */
export declare function markSystemDumps(document: Document, body: string): void;
