import type { Review } from '../model/review.js';
import { expandGlobs } from './globs.js';

export async function readReviews(globs: string[], cwd = '.'): Promise<Review[]> {
  const { files, unmatched } = await expandGlobs(globs, cwd);
  const unreadable = (file: string, error: string): Review => ({ reviewer: file, file, findings: [], error });
  return [
    ...files.map((file) => unreadable(file, 'It is in no known format.')),
    ...unmatched.map((pattern) => unreadable(pattern, 'No file matches it.')),
  ];
}
