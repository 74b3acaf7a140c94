import type { Config } from '../../../config/schema.js';
import { type Ask, type Need } from './questions.js';
import type { Case } from './report.js';
/** What the issue says nowhere, most useful first. */
export declare function missingFrom(issue: Case): Need[];
/** The usual questions for these needs, under the form's own names where it has them. */
export declare function asksFor(needs: Need[], { facts, own, report }: Case): Ask[];
/** The questions to ask: what only the author knows, and nobody could start work without. */
export declare function missingInfo(issue: Case): Ask[];
/** What the project's config demands of every bug. */
export declare function demandedInfo(issue: Case, config: Config): Ask[];
/** Each need once, in the words of the first that asks for it. */
export declare function inWords(asks: Ask[]): string[];
