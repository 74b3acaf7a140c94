import type { CiReport } from '../model/ci-report.js';
import { expandGlobs } from './globs.js';

export async function readCiReports(globs: string[], cwd = '.'): Promise<CiReport[]> {
  const { files, unmatched } = await expandGlobs(globs, cwd);
  const unreadable = (file: string, error: string): CiReport => ({
    kind: 'unreadable',
    format: 'unknown',
    file,
    error,
  });
  return [
    ...files.map((file) => unreadable(file, 'It is in no known format.')),
    ...unmatched.map((pattern) => unreadable(pattern, 'No file matches it.')),
  ];
}
