import { resolve } from 'node:path';
import { CodePageError, readText, unreadable } from '../files/files.js';
import { expandGlobs } from '../files/globs.js';
import type { Limit } from '../model/limits.js';
import { parseReviews, unreadableReview } from './rules/reviews/parse.js';
import type { AgentReview } from './rules/reviews/review.js';

const FINDINGS_LIMIT: Limit = { bytes: 2 * 1024 * 1024, label: '2 MB' };

/** From the first to the last non-ASCII character of a table cell, a JSON string or a line. */
const GARBLED = /[^\0-\x7f](?:[^|"\n]*[^\0-\x7f])?/g;

/** In an unknown code page, locations and severities can still be read, and a critical finding must still block. */
async function readReviewFile(path: string, file: string): Promise<AgentReview[]> {
  try {
    return parseReviews(await readText(path, FINDINGS_LIMIT), file);
  } catch (error) {
    if (!(error instanceof CodePageError)) throw error;
    const legible = error.garbled.replace(GARBLED, '(text in an unknown code page: save the review as UTF-8)');
    const reviews = parseReviews(legible, file);
    if (reviews.every(({ findings }) => findings.length === 0)) throw error;
    return reviews;
  }
}

/** Reads every findings file that the globs name. One that cannot be read, or a glob without a match, has `error`. */
export async function readReviews(globs: readonly string[], cwd = '.'): Promise<AgentReview[]> {
  const reviews: AgentReview[][] = [];
  for (const { file, error } of await expandGlobs(globs, cwd)) {
    const path = resolve(cwd, file);
    try {
      reviews.push(error ? [unreadableReview(file, error)] : await readReviewFile(path, file));
    } catch (cause) {
      reviews.push([unreadableReview(file, unreadable(path, cause).message.replace(path, file))]);
    }
  }
  return reviews.flat();
}
