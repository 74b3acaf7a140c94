import type { Config } from '../../../config/schema.js';
import { type Ask, type Need } from './questions.js';
import type { AskContext } from './report.js';
/** What the issue says nowhere, most useful first. */
export declare function missingFrom(issue: AskContext): Need[];
/** The usual questions for these needs, under the form's own names where it has them. */
export declare function asksFor(needs: Need[], { facts, own, report }: AskContext): Ask[];
/** The questions to ask: what only the author knows, and nobody could start work without. */
export declare function missingInfo(issue: AskContext): Ask[];
/** What the project's config demands of every bug. */
export declare function demandedInfo(issue: AskContext, config: Config): Ask[];
/** The texts of the questions. Where two ask for the same thing, the first is kept. */
export declare function questionTexts(asks: Ask[]): string[];
