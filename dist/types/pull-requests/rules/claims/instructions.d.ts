import type { Block, Document } from '../../../markdown/document.js';
/** "Add tests for your change". */
export declare const tellsTheReader: (sentence: string) => boolean;
/** The items, without boxes, that tell what someone should do: steps, a checklist's lines, and those under an empty box. */
export declare function instructionsIn({ blocks }: Document, headings: Map<Block, string>): Set<Block>;
