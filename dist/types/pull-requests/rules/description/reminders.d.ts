import type { Block, Document } from '../../../markdown/document.js';
/** The items, without boxes, of the lists that tell an author what to do. They need no template to be recognised. */
export declare function remindersIn({ blocks, sections }: Document): Set<Block>;
