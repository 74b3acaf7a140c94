import type { FailureReport } from '../../model/failure-report.js';
import { bullets, folded, paragraphs } from '../../text/markdown.js';
import { type ReportDraft, TEMPLATES } from '../rules/draft.js';

export function renderReport({
  type,
  title,
  fingerprint,
  sections,
  criteria,
  advice = [],
  status,
  origin,
}: ReportDraft): FailureReport {
  const body = paragraphs(
    ...TEMPLATES[type].sections.map((heading) => sections[heading] && `## ${heading}\n\n${sections[heading]}`),
    `## Acceptance criteria\n\n${bullets(criteria.map((criterion) => `[ ] ${criterion}`))}`,
    advice.length > 0 && folded('Suggestions for the author', bullets(advice)),
    status && `## Status when reported\n\n${status}`,
    `## Origin\n\n${origin}`,
  );
  return { type, title, body, fingerprint };
}
