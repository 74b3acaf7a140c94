import { plainLine } from '../../text/escape.js';
import { plural, whole } from '../../text/text.js';
import type { Delivered } from '../delivery/outcome.js';
import type { SessionHistory } from '../history.js';

const FILES_NAMED = 5;
const TITLE_CHARS = 80;
const ID_CHARS = 7;

function firstOf(lines: string[]): string[] {
  const more = lines.length - FILES_NAMED;
  return more > 0 ? [...lines.slice(0, FILES_NAMED), `… and ${plural(more, 'more file')}.`] : lines;
}

/** What was read and what was left out, as lines of plain text. */
export function describeReading({ isFolder, sessions, skipped, damaged }: SessionHistory): string[] {
  if (!isFolder) return damaged.map(plainLine);
  const read = `Read ${plural(new Set(sessions.map(({ name }) => name)).size, 'session')}.`;
  const left = skipped.length > 0 ? ` Skipped ${plural(skipped.length, 'file')} that could not be read:` : '';
  return [read + left, ...firstOf(skipped).map((line) => `  ${plainLine(line)}`), ...firstOf(damaged).map(plainLine)];
}

/** One line for each report, above the reports themselves. */
export function renderOverview(results: Delivered[]): string {
  const row = (sessions: string, since: string, title: string, id: string, lastSeen: string): string =>
    [sessions.padStart(8), since.padEnd(10), plainLine(title).padEnd(TITLE_CHARS), lastSeen.padEnd(19), id].join('  ');
  return [
    row('Sessions', 'Since', 'What agents lose time on', 'Id for --only', 'Last seen'),
    ...results.map(({ report: { sessions = 1, since = '', lastSeen = '', title, fingerprint, status } }) => {
      const ending = status === 'stopped' ? `${lastSeen}, stopped` : lastSeen;
      return row(whole(sessions), since, title, fingerprint.slice(0, ID_CHARS), ending);
    }),
  ].join('\n');
}
