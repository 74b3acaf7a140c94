export interface CommentStyle {
    comment: '//' | '#' | '--';
    hasDocstrings?: boolean;
}
/** How any file writes comments. Most write them as C does. */
export declare function commentStyleOf(path: string): CommentStyle;
