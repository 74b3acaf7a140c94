import type { RecurringFailure, TrendIssue } from '../../model/trends.js';
import { htmlText } from '../../text/escape.js';
import { clip, plural, whole } from '../../text/text.js';
import { type Count, percent } from './figures.js';
import { day, link, STATE_NAMES } from './parts.js';
import { across, shape } from './svg.js';

const MAX_TITLE_CHARS = 160;

function row(badge: string, { number, title, url }: TrendIssue | RecurringFailure, facts: (string | false)[]): string {
  const name = `<bdi>${htmlText(clip(title, MAX_TITLE_CHARS)) || '(no title)'}</bdi>`;
  const details = [number !== undefined && `#${number}`, ...facts].filter(Boolean).join(' · ');
  return `<li>${badge}<div><p>${link(name, url)}</p><small>${details}</small></div></li>`;
}

export function issueList(issues: TrendIssue[]): string {
  const rows = issues.map((issue) => {
    const badge = `<span class="badge ${issue.state}"><span class="unseen">Score </span>${issue.score}</span>`;
    const filed = day(issue.createdAt);
    return row(badge, issue, [STATE_NAMES[issue.state], filed && `filed ${filed}`]);
  });
  return `<ol class="rows">${rows.join('')}</ol>`;
}

export function failureList(failures: RecurringFailure[]): string {
  const rows = failures.map((failure) => {
    const badge = `<span class="badge" aria-hidden="true">${whole(failure.count)}×</span>`;
    const last = day(failure.lastSeenAt);
    return row(badge, failure, [`seen ${plural(failure.count, 'time')}`, last && `last on ${last}`]);
  });
  return `<ol class="rows">${rows.join('')}</ol>`;
}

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
