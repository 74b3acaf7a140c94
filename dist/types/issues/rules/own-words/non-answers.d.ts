import type { Block } from '../../../markdown/document.js';
/** A prompt or a sample that the author left as it was. */
export declare function isUntouched({ kind, text, links }: Block): boolean;
/** "It's private", "latest", "-". */
export declare function isDodge({ text, images, links }: Block): boolean;
