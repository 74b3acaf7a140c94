import { withoutColour } from '../../../ci-reports/index.js';
import { messageOf } from '../../../model/errors.js';
import { normaliseText, withPlainSpaces } from '../../../text/text.js';
import { reviewsFromJson } from './from-json.js';
import { reviewsFromMarkdown } from './from-markdown.js';
import type { AgentReview } from './review.js';
import { fileReviewer } from './reviewer.js';

const JSON_START = /^(?:\{|\[\s*(?:[{\]]|$))/;

export function unreadableReview(file: string, error: string): AgentReview {
  return { reviewer: fileReviewer(file), file, findings: [], error };
}

/** One JSON document, or one on each line. */
function parseJson(text: string): unknown {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const isJsonLines = lines.length > 1 && lines.every((line) => line.startsWith('{') && line.trimEnd().endsWith('}'));
  return JSON.parse(isJsonLines ? `[${lines.join(',')}]` : text);
}

function fencedJson(markdown: string): string | undefined {
  const [, after] = markdown.split(/^```json[ \t]*\n/im, 2);
  return after?.split(/^```/m, 1)[0];
}

function fromJson(text: string, file: string): AgentReview[] {
  try {
    const reviews = reviewsFromJson(parseJson(text), file);
    return reviews.length > 0 ? reviews : [unreadableReview(file, 'Its JSON has no list of findings.')];
  } catch (error) {
    return [unreadableReview(file, `Its JSON is broken or cut off: ${messageOf(error).slice(0, 120)}.`)];
  }
}

/**
 * The reviews in one file of Markdown or JSON, told apart by content. Never empty: see `Review.error`.
 *
 * @example
 * parseReviews('### Guardian: APPROVED', 'review.md')[0].reviewer // 'Guardian'
 */
export function parseReviews(content: string, file: string): AgentReview[] {
  const text = withPlainSpaces(withoutColour(normaliseText(content)));
  if (text.trim() === '') return [unreadableReview(file, 'The file is empty.')];
  if (JSON_START.test(text.trim())) return fromJson(text.trim(), file);
  const reviews = reviewsFromMarkdown(text, file);
  const json = reviews.some(({ findings }) => findings.length > 0) ? undefined : fencedJson(text);
  if (json && /"(?:severity|findings)"/i.test(json)) {
    const [named] = reviews;
    return fromJson(json, file).map((review) =>
      named && review.reviewer === fileReviewer(file) ? { ...named, ...review, reviewer: named.reviewer } : review,
    );
  }
  return reviews.length > 0 ? reviews : [unreadableReview(file, 'It has neither a table of findings nor a verdict.')];
}
