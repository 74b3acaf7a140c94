import { htmlText } from '../../text/escape.js';
import { whole } from '../../text/text.js';
import { type Count, percent } from './figures.js';
import { across, shape } from './svg.js';

const HEIGHT = 8;

/** Names, as plain text, each with a bar for its share of `total`. The text says all that the bar does. */
export function barList(counts: Count[], total: number): string {
  const items = counts.map(({ name, count }) => {
    const track = shape('rect', { width: '100%', height: HEIGHT, rx: HEIGHT / 2, class: 'track' });
    const fill = shape('rect', { width: across(count / total), height: HEIGHT, rx: HEIGHT / 2, class: 'bar' });
    const bar = shape('svg', { 'aria-hidden': 'true', width: '100%', height: HEIGHT }, track + fill);
    const figures = `<span class="figure"><b>${htmlText(percent(count, total))}</b> <small>${whole(count)}</small></span>`;
    return `<li><span>${htmlText(name)}</span> ${figures}${bar}</li>`;
  });
  return `<ol class="bars">${items.join('')}</ol>`;
}
