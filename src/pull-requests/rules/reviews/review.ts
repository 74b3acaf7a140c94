import { wording } from '../../../text/wordings.js';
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

/** The names that a column or a JSON key may have, best first. */
const NAMES = {
  location: ['location', 'fileline', 'where', 'file', 'path', 'filepath', 'filename'],
  line: ['line', 'lines', 'startline', 'linenumber'],
  severity: ['severity', 'level', 'priority'],
  category: ['category', 'type', 'kind'],
  description: ['description', 'finding', 'message', 'issue', 'problem', 'comment', 'body', 'details', 'title'],
  fix: ['fix', 'suggestedfix', 'suggestion', 'recommendation', 'remediation'],
  evidence: ['evidence', 'proof'],
};
/** Evidence under a name of its own, and the label that it gets. */
const EVIDENCE_LABELS = {
  command: 'Command',
  output: 'Output',
  exitcode: 'Exit code',
  diff: 'Diff',
  steps: 'Steps to reproduce',
  reproduction: 'Steps to reproduce',
  stepstoreproduce: 'Steps to reproduce',
};
const BLANK = wording(/^(?:[-–—.?\s]*|n\/?a|none|tbd|todo|null)$/i, 'N/A');

export type Fields = ReadonlyMap<string, string>;

export function fieldName(written: string): string {
  return written.toLowerCase().replace(/[^a-z]/g, '');
}

export function namesFindings(names: readonly string[]): boolean {
  return [NAMES.severity, NAMES.description].every((known) => known.some((name) => names.includes(name)));
}

function pick(fields: Fields, names: readonly string[]): string {
  return names.map((name) => fields.get(name)?.trim() ?? '').find((value) => !BLANK.test(value)) ?? '';
}

/** A row such as `| - | - | - | No findings | - |`. */
export function isPlaceholder(fields: Fields): boolean {
  const { location, severity, description } = toFinding(fields);
  const isNothing = (text: string): boolean => text === '' || /^[\W_]{0,4}(?:no\b|none|nothing|lgtm)/i.test(text);
  return severity === '' && isNothing(location) && isNothing(description);
}

export function toFinding(fields: Fields): ReviewFinding {
  const [path, line] = [pick(fields, NAMES.location), pick(fields, NAMES.line)];
  const labelled = Object.entries(EVIDENCE_LABELS)
    .filter(([name]) => pick(fields, [name]))
    .map(([name, label]) => `${label}: ${pick(fields, [name])}`);
  const evidence = [pick(fields, NAMES.evidence), ...labelled].filter(Boolean).join('\n');
  return {
    location: path && line && !/:\d/.test(path) ? `${path}:${line}` : path,
    severity: pick(fields, NAMES.severity),
    category: pick(fields, NAMES.category),
    description: pick(fields, NAMES.description),
    fix: pick(fields, NAMES.fix),
    ...(evidence && { evidence }),
  };
}
