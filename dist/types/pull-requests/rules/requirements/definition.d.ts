import type { Definition } from '../../../config/requirements/definition.js';
export interface Requirement extends Definition {
    id: string;
    sources: string[];
    /** At least one of its sources is no guess. */
    declared: boolean;
}
export declare function titleOf({ id, title }: Pick<Requirement, 'id' | 'title'>): string;
