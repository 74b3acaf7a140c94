import type { IssueName } from '../../model/issue.js';
/** The sticky comment of an issue that has no score. */
export declare function renderNotes(notes: string[]): string;
export declare function renderReply(text: string, reasons?: string[]): string;
export declare function renderGaps(unticked: string[], openParts: IssueName[], isCompleted: boolean): string;
