import { markdownText } from '../../text/escape.js';
import { paragraphs, tableHead, tableRow } from '../../text/markdown.js';
import { clip } from '../../text/text.js';

const EMPTY_CELL = '—';

export const cell = (text: string | undefined, max: number): string =>
  markdownText(clip(text ?? '', max)) || EMPTY_CELL;

/** As many of the lines as fit, in order. */
export function fitting(lines: string[], bytes: number): string[] {
  let left = bytes;
  const overflowAt = lines.findIndex((line) => {
    left -= Buffer.byteLength(line) + 1;
    return left < 0;
  });
  return overflowAt === -1 ? lines : lines.slice(0, overflowAt);
}

function limited(lines: string[], bytes: number): string {
  const kept = fitting(lines, bytes);
  return paragraphs(kept.join('\n'), kept.length < lines.length && `And ${lines.length - kept.length} more.`);
}

/** Escapes the items. Empty where there are none. */
export function limitedList(items: string[], bytes: number): string {
  return limited(
    items.map((item) => `- ${cell(item, 900)}`),
    bytes,
  );
}

/** The cells must be escaped already. Empty where there are no rows. */
export function limitedTable(titles: string[], rows: string[][], bytes: number): string {
  return rows.length > 0 ? limited([tableHead(titles), ...rows.map(tableRow)], bytes) : '';
}

/** A heading with its content, or nothing where there is no content. */
export function section(heading: string, ...parts: (string | false | undefined)[]): string {
  const content = paragraphs(...parts);
  return content && `### ${heading}\n\n${content}`;
}
