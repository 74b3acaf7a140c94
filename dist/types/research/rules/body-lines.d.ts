export interface BodyLine {
    kind: 'prose' | 'code' | 'error' | 'frame' | 'boilerplate';
    text: string;
}
/**
 * The lines of a body, without what a template leaves behind: comments, headings, prompts and pledges.
 * It reads lines and not a `Document`, which joins an unfenced log into one paragraph.
 */
export declare function bodyLines(body: string): BodyLine[];
