import type { Block } from '../../../markdown/document.js';
/** A form's own line, which is known by its wording even above the first heading. */
export declare const isFormLine: ({ text }: Block) => boolean;
/** A prompt or a sample that the author left as it was. */
export declare function isUntouched({ kind, text, links }: Block): boolean;
/** What a field's label asks for. An answer without it is evasive, whatever its language. */
export type Wanted = 'link' | 'version' | undefined;
/** Whether an answer is evasive, as "It's private", "latest" and "-" are. */
export declare function isDodge({ kind, text, images, links }: Block, wanted: Wanted): boolean;
