import { type Lexicon } from '../markdown/lexicon.js';
import type { Word } from '../markdown/words.js';
import { type RiskSignal } from '../model/profile.js';
/** Scans for terms, but passes over those that are denied, as in "no breaking changes" and "not a migration". */
export declare function scanMentions<T>(lexicon: Lexicon<T>, words: readonly Word[], found: (value: T, before: string) => void): void;
/** Words that feed a part of the complexity. */
declare const FACTORS: {
    'system-wide': string;
    migration: string;
    'breaking-change': string;
    deprecation: string;
    experiment: string;
    'feature-flag': string;
    'rollback-plan': string;
    'new-ground': string;
    'open-questions': string;
    coordination: string;
};
export type Factor = keyof typeof FACTORS;
export interface Mentions {
    signals: RiskSignal[];
    has(factor: Factor): boolean;
}
export declare function mentionsIn(passages: readonly (readonly Word[])[]): Mentions;
export {};
