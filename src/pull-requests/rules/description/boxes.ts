import { anyOf } from '../../../text/patterns.js';

const LINE_START = /^([ \t]*)((?:[-*+]|\d{1,3}[.)])[ \t]*)?/;
/** What people put where a box belongs. A link, a footnote and a tag such as `[CI]` are none of these. */
const MARK = anyOf(
  /\[[ \t]{0,3}(?:[^\p{L}\d\s[\]]{1,3}|[xyov]|n\/?a|no?|yes)?[ \t]{0,3}\](?![([:])/u, // [x], [], [/], [N/A]
  /[☐⬜⬛◻□🔲🔳➖⏳🚧]\uFE0F?|:(?:\w+_square(?:_button)?|heavy_minus_sign|hourglass|construction):/u, // empty, or not yet
  /(?:[❌❎✗✘✖🚫⛔🔴]\uFE0F?|:(?:x|heavy_multiplication_x|negative_squared_cross_mark|no_entry(?:_sign)?):)(?![ \t]*`)/u, // a cross, but for one that reports a failed command
);
const BOX = new RegExp(`${LINE_START.source}(${MARK.source})[ \\t]*(?=\\S)`, 'gimu');

/**
 * Rewrites every kind of box as Markdown's own, so that each is an item. Only `[x]` is ticked.
 *
 * @example
 * withPlainBoxes('- [/] Added tests') // '- [ ] Added tests'
 */
export function withPlainBoxes(body: string): string {
  return body.replace(
    BOX,
    (_, indent: string, bullet = '-', mark: string) =>
      `${indent}${bullet.trim()} [${mark.toLowerCase() === '[x]' ? 'x' : ' '}] `,
  );
}
