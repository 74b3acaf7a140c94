import type { Block } from '../../../markdown/document.js';
/** A form's own line, which is known by its wording even above the first heading. */
export declare const isFormLine: ({ text }: Block) => boolean;
/** A prompt or a sample that the author left as it was. */
export declare function isUntouched({ kind, text, links }: Block): boolean;
/** What a field's label asks for, where an answer without it is none in any language. */
export type Wanted = 'link' | 'version' | undefined;
/** "It's private", "latest", "-". */
export declare function isDodge({ kind, text, images, links }: Block, wanted: Wanted): boolean;
