import type { Severity } from './finding.js';

/** One finding as its reviewer wrote it, before it is weighed. */
export interface ReviewFinding {
  location: string;
  severity: Severity;
  category: string;
  description: string;
  fix: string;
  evidence?: string;
}

/** What one review agent delivered in one file. */
export interface Review {
  /** The heading above the table, else the file's name. */
  reviewer: string;
  file: string;
  findings: ReviewFinding[];
  /** Why nothing could be read: the reviewer then counts as having delivered nothing. */
  error?: string;
}
