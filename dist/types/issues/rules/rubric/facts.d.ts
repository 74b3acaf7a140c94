import type { Config } from '../../../config/schema.js';
import { type AcceptanceCriterion } from '../../../markdown/acceptance-criteria.js';
import type { Document } from '../../../markdown/document.js';
import { type Phrase, type Prose } from '../../../markdown/prose.js';
import { type CriterionReview } from './criterion-review.js';
import { type Reading, type WeighedSentence } from './reading.js';
export interface RubricInput {
    document: Document;
    reading: Reading;
    /** Without Proofgate's own. */
    labels: string[];
    /** The label or issue type that says what kind of work this is. */
    kindLabel?: string;
    /** Reports something that goes wrong, as against asking for a change. */
    isBug: boolean;
}
export interface ReviewedCriterion extends AcceptanceCriterion, CriterionReview {
    phrase: Phrase;
}
/** What several criteria, the state and the advice all build on. */
export interface Facts extends Omit<RubricInput, 'document'> {
    prose: Prose;
    criteria: ReviewedCriterion[];
    /** The criteria that are specific and measurable. */
    measurableCriteria: ReviewedCriterion[];
    /** Code and commands: the first line of each. */
    code: string[];
    /** Logs, errors and other output. */
    output: string[];
    images: number;
    /** A sentence that points to a file, by its path or by a link. */
    located?: WeighedSentence;
    steps: readonly WeighedSentence[];
    /** Whether there is a way to see it happen: two steps, or code to run. */
    reproducible: boolean;
    /** A result that can be checked: under its heading, called expected, or with a value. */
    expected?: string;
    /** The `expected` result, or else a looser "it should". */
    wish?: string;
    actual?: string;
}
export declare function factsOf(input: RubricInput, config: Config): Facts;
