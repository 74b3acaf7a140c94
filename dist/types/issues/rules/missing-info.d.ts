import type { Facts } from './rubric/facts.js';
/** What only the author can say, where nobody could start without it. Empty for any issue that can be triaged. */
export declare function questionsFor(facts: Facts, isSecurity: boolean): string[];
