import type { LoadedConfig } from '../../config/schema.js';
import { judgeIssue } from '../../issues/index.js';
import type { FailureReport } from '../../model/failure-report.js';
import { labelOf } from '../rules/draft.js';

const ON_TITLE_OR_STEPS = /^(?:title-|reproduction)/;

/** What the issue gate would say of a report's title and steps, while its author can still change them. */
export function adviceOn(report: FailureReport, settings: LoadedConfig): string[] {
  // What follows is Proofgate's own text, which must not pass for the author's steps.
  const [body = ''] = report.body.split(/^## Acceptance criteria$/m);
  const { findings } = judgeIssue({ title: report.title, body, labels: [labelOf(report)] }, settings);
  return findings
    .filter(({ rule }) => ON_TITLE_OR_STEPS.test(rule))
    .map(({ description, fix }) => `${description} ${fix}`);
}
