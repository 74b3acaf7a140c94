import type { Field } from '../own-words/fields.js';
export type Need = 'link' | 'steps' | 'evidence' | 'actual' | 'expected' | 'version' | 'change' | 'motive';
export interface Ask {
    need?: Need;
    text: string;
}
export declare const QUESTIONS: Record<Need, string>;
/** Which of the usual questions a field asks, if any. */
export declare function needOf({ role, label, isOneLine }: Field, isBug: boolean): Need | undefined;
/** Names the field as its form does. */
export declare function askForField({ label, under, status }: Field, need: Need | undefined): Ask;
