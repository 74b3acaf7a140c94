import type { Language } from './language.js';
export type { Language } from './language.js';
export declare const LANGUAGES: readonly Language[];
export declare function languageOf(path: string): Language | undefined;
export interface CommentStyle {
    comment: '//' | '#' | '--';
    hasDocstrings?: boolean;
}
/** How any file writes comments. Most write them as C does. */
export declare function commentStyleOf(path: string): CommentStyle;
