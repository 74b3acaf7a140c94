export const REDACTED = '[REDACTED]';

/** A stretch of text, and what stands in for it. */
export interface Span {
  start: number;
  end: number;
  standIn: string;
}

export function spansOf(
  text: string,
  pattern: RegExp,
  standIn: string,
  accepts: (found: string, match: RegExpMatchArray) => boolean = () => true,
): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(pattern)) {
    if (accepts(match[0], match)) spans.push({ start: match.index, end: match.index + match[0].length, standIn });
  }
  return spans;
}

/**
 * All spans are found in the same text and replaced together. Pattern after pattern, one replacement could remove
 * the word by which the next secret is recognised.
 */
export function replaceSpans(text: string, spans: Span[]): string {
  let result = '';
  let done = 0;
  let standIn = '';
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (span.start >= done) {
      result += standIn + text.slice(done, span.start);
      standIn = span.standIn;
    } else if (span.end > done && span.standIn === REDACTED) standIn = REDACTED;
    done = Math.max(done, span.end);
  }
  return result + standIn + text.slice(done);
}
