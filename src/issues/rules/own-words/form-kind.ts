import { archetypeRows } from '../../../classify/archetypes.js';
import { labelKeys } from '../../../classify/labels.js';
import { kindNamedIn } from '../../../classify/stated-kind.js';
import type { Config } from '../../../config/schema.js';
import { hasLabel, type Issue } from '../../../model/issue.js';
import type { IssueTemplate } from '../../../model/issue-template.js';

type Declared = Pick<Issue, 'labels' | 'type'>;

function namesKind(label: string, config: Config): boolean {
  const isKind = (key: string): boolean =>
    key === 'question' || archetypeRows(config).some(({ keys }) => keys.has(key));
  return labelKeys(label).some(isKind);
}

/** Adds the labels and the kind of the issue's form, unless the issue has a kind: a maintainer may have corrected it. */
export function declaredByForm(issue: Declared, form: IssueTemplate | undefined, config: Config): Declared {
  if (!form || issue.type || issue.labels.some((label) => namesKind(label, config))) return issue;
  const labels = [...issue.labels, ...form.labels.filter((label) => !hasLabel(issue.labels, label))];
  const isLabelled = form.labels.some((label) => namesKind(label, config));
  return { labels, type: form.type ?? (isLabelled ? undefined : kindNamedIn(form.name)) };
}
