import { resolve } from 'node:path';
import { readText, unreadable } from '../files/files.js';
import { expandGlobs } from '../files/globs.js';
import type { Limit } from '../model/limits.js';
import type { Review } from './rules/review.js';
import { parseReviews, unreadableReview } from './rules/reviews/parse.js';

const FINDINGS_LIMIT: Limit = { bytes: 2 * 1024 * 1024, label: '2 MB' };

/** Reads every findings file that the globs name. One that cannot be read, or a glob without a match, has `error`. */
export async function readReviews(globs: readonly string[], cwd = '.'): Promise<Review[]> {
  const reviews: Review[][] = [];
  for (const { file, error } of await expandGlobs(globs, cwd)) {
    const path = resolve(cwd, file);
    try {
      reviews.push(error ? [unreadableReview(file, error)] : parseReviews(await readText(path, FINDINGS_LIMIT), file));
    } catch (cause) {
      reviews.push([unreadableReview(file, unreadable(path, cause).message.replace(path, file))]);
    }
  }
  return reviews.flat();
}
