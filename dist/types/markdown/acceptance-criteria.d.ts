import type { Config } from '../config/schema.js';
import type { Document } from './document.js';
export interface AcceptanceCriterion {
    text: string;
    line: number;
    checked?: boolean;
    priority?: 'must' | 'should' | 'nice';
}
/**
 * What stands under an acceptance heading, and Given/When/Then scenarios anywhere. An issue without that heading has its
 * task list taken instead.
 */
export declare function acceptanceCriteria(document: Document, config: Config): AcceptanceCriterion[];
/**
 * The criteria that must be met. One without a priority must. So must "the export should…", unless another criterion
 * says "must".
 */
export declare function mustHaves(criteria: AcceptanceCriterion[]): AcceptanceCriterion[];
