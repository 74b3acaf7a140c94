import type { IssueState } from '../../model/issue-result.js';
import { htmlText } from '../../text/escape.js';

// The page's building blocks. Arguments are HTML, escaped already, unless they say otherwise.

export const STATE_NAMES: Record<IssueState, string> = {
  ready: 'Ready',
  'needs-refinement': 'Needs refinement',
  'needs-info': 'Needs info',
};

/** `5 Jan 2026`, or nothing for what is not a date. */
export function day(time: string | number | undefined): string {
  const date = new Date(time ?? Number.NaN);
  return Number.isNaN(date.getTime()) ? '' : date.toUTCString().split(' ').slice(1, 4).join(' ').replace(/^0/, '');
}

/** A backlog file can hold any address, so only web addresses become links. */
export function link(html: string, url: string | undefined): string {
  return url && /^https?:\/\//i.test(url) ? `<a href="${htmlText(url)}">${html}</a>` : html;
}

export function card(id: string, title: string, lead: string, content: string): string {
  const heading = `<h2 id="${id}-title">${title}</h2><p class="lead">${lead}</p>`;
  return `<section class="card" id="${id}" aria-labelledby="${id}-title">${heading}${content}</section>`;
}

export const empty = (html: string): string => `<p class="empty">${html}</p>`;

export function legend(entries: { style: string; name: string }[]): string {
  const items = entries.map(({ style, name }) => `<li><span class="swatch ${style}"></span>${name}</li>`);
  return `<ul class="legend">${items.join('')}</ul>`;
}

function dataTable(titles: string[], rows: string[][]): string {
  const head = titles.map((title) => `<th scope="col">${title}</th>`).join('');
  const body = rows.map((cells) => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('');
  return `<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

/** A chart's figures, for screen readers and for phones, which have no tooltips. */
export function figuresOf(titles: string[], rows: string[][]): string {
  return `<details><summary>Show as a table</summary>${dataTable(titles, rows)}</details>`;
}
