import type { Definition } from '../../../config/requirements/definition.js';
export interface Requirement extends Definition {
    id: string;
    sources: string[];
    /** At least one of its sources is no guess. */
    declared: boolean;
    /** A maintainer asked for it, by a label or in the config, so the quiet defaults do not apply. */
    firm?: boolean;
    /** Only guesses about the kind of change ask for it. */
    advisory?: boolean;
}
export declare function titleOf({ id, title }: Pick<Requirement, 'id' | 'title'>): string;
