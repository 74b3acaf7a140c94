import type { Trends } from '../../model/trends.js';
import { htmlText } from '../escape.js';

/** One self-contained page: no script, and nothing to fetch. */
export function renderDashboard({ subject, issues }: Trends): string {
  const rows = issues.map(({ title, score }) => `<li>${htmlText(title)}: ${score}</li>`);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${htmlText(subject)}</title><ul>${rows.join('')}</ul></html>`;
}
