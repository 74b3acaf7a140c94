import type { RequirementEntry } from '../../config/sections/requirement.js';
/** Users' patterns are strings and run on RE2. Built-in ones are known to be linear, so they run natively. */
export type Pattern = string | RegExp;
type PatternKey = 'added-lines' | 'passages' | 'checks';
/** What satisfies a requirement, in the form that users write in their config. */
export type Definition = Omit<RequirementEntry, 'id' | 'priority' | 'on-conflict' | PatternKey> & Partial<Record<PatternKey, Pattern[]>>;
export interface Requirement extends Definition {
    id: string;
    sources: string[];
    /** At least one of its sources is no guess. */
    declared: boolean;
}
export declare function titleOf({ id, title }: Pick<Requirement, 'id' | 'title'>): string;
export {};
