/** One finding in its reviewer's words, before it is weighed. An absent part is empty. */
export interface ReviewFinding {
  location: string;
  severity: string;
  category: string;
  description: string;
  fix: string;
  evidence?: string;
}

/** What one review agent delivered in one file. */
export interface AgentReview {
  /** The heading above the table, else the file's name. */
  reviewer: string;
  /** The headings around that one, any of which may be the reviewer's real name. */
  under?: string[];
  file: string;
  verdict?: 'approved' | 'rejected';
  findings: ReviewFinding[];
  /** Where the file has something like a finding that could not be read, such as `line 12`. */
  unread?: string[];
  /** Why nothing could be read: the reviewer then counts as having delivered nothing. */
  error?: string;
}
