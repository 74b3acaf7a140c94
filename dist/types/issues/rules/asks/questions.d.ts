import type { Field } from '../own-words/fields.js';
import type { Report } from './report.js';
export type Need = 'link' | 'steps' | 'evidence' | 'actual' | 'expected' | 'version' | 'change' | 'motive' | 'purpose';
export interface Ask {
    need?: Need;
    text: string;
}
/** Worded so that it asks for nothing that the report already has. */
export declare function questionFor(need: Need, { saysWhatHappened, hasPicture, hasLog, hintsAtAction, trouble }: Report): string;
/** Which of the usual questions a field asks, if any. */
export declare function needOf({ role, label, isOneLine }: Field, isBug: boolean): Need | undefined;
/** Names the field as its form does. */
export declare function askForField({ label, under, status }: Field, question?: string): string;
