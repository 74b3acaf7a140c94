import type { FailureReport, ReportType } from '../../model/failure-report.js';
import { clip } from '../../text/text.js';

/** Each type's label and its own sections, in order. */
export const TEMPLATES = {
  bug: {
    label: 'bug',
    sections: ['Description', 'Steps to reproduce', 'Expected', 'Actual', 'Error details', 'Environment'],
  },
  'ux-friction': {
    label: 'ux',
    sections: ['What was tried', 'What happened', 'The friction', 'Suggested improvement', 'Impact'],
  },
  'unmet-outcome': { label: 'gap', sections: ['The goal', 'What happened', 'The gap', 'The signal'] },
} as const satisfies Record<ReportType, { label: string; sections: readonly string[] }>;

export function labelOf({ type, enhancement }: FailureReport): string {
  return enhancement ? 'enhancement' : TEMPLATES[type].label;
}

export type Heading = (typeof TEMPLATES)[ReportType]['sections'][number];

const TITLE_CHARS = 79;

/** Under 80 characters, cut between words where there are any. */
export function shortTitle(text: string): string {
  return text.length <= TITLE_CHARS ? text : clip(text, TITLE_CHARS).replace(/ \S{0,20}…$/, '…');
}

/** A report before its sections are put together. All but the title is Markdown. */
export interface ReportDraft {
  type: ReportType;
  title: string;
  fingerprint: string;
  sections: Partial<Record<Heading, string>>;
  criteria: string[];
  /** Suggestions for the person who wrote it. */
  advice?: string[];
  /** Only in a report from agents' sessions. */
  status?: string;
  origin: string;
}
