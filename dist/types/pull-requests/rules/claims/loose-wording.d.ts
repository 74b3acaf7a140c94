import { type Phrases } from '../../../text/wordings.js';
/**
 * Ways to tell of a change to a text without a verb of adding. None is sure enough to block.
 * `names` are what the text is called, and the examples use the first.
 */
export declare function looselyChanges(...names: string[]): Phrases;
