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
/** Those with no priority count. So does "the export should…", unless another criterion sets itself apart with "must". */
export declare function mustHaves(criteria: AcceptanceCriterion[]): AcceptanceCriterion[];
