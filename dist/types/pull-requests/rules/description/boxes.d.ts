/**
 * Rewrites every kind of box as Markdown's own, so that each is an item. Only `[x]` is ticked.
 *
 * @example
 * withPlainBoxes('- [/] Added tests') // '- [ ] Added tests'
 */
export declare function withPlainBoxes(body: string): string;
