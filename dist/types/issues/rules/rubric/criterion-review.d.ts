import { type Phrase } from '../../../markdown/prose.js';
export interface CriterionReview {
    /** Names a behaviour, a file or an artefact. */
    specific: boolean;
    /** Is plainly true or false. */
    measurable: boolean;
    /** The form that a rewrite could take, where it fails either. */
    suggestion?: string;
}
export declare function reviewPhrase(phrase: Phrase): CriterionReview;
/**
 * @example
 * reviewCriterion('Should work better').measurable // false
 */
export declare function reviewCriterion(text: string): CriterionReview;
export declare function isGivenWhenThen({ words }: Phrase): boolean;
export declare function leadsWithAction({ words }: Phrase): boolean;
