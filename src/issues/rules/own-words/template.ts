import { archetypeRows } from '../../../classify/archetypes.js';
import { labelKeys } from '../../../classify/labels.js';
import { kindNamedIn } from '../../../classify/stated-kind.js';
import type { Config } from '../../../config/schema.js';
import { type Document, normaliseHeading } from '../../../markdown/document.js';
import { hasLabel, type Issue } from '../../../model/issue.js';
import type { IssueTemplate } from '../../../model/issue-template.js';

/** People delete the sections that they have no use for. */
const LEAST_SHARE = 0.6;

/** A heading as the parsed issue has it, whatever markup the template put in it. */
export function headingKey(label: string): string {
  return normaliseHeading(label.normalize().replace(/\]\([^()]*\)|[`*[\]]/g, ''));
}

/** The template that the issue was written in, by its headings. None where two fit equally well. */
export function matchTemplate(
  title: string,
  { sections }: Document,
  templates: readonly IssueTemplate[],
): IssueTemplate | undefined {
  if (templates.length === 0) return undefined;
  const present = new Set(sections.map((section) => headingKey(section.title)));
  const [best, next] = templates
    .map((template) => {
      const found = template.headings.filter((heading) => present.has(headingKey(heading))).length;
      const isTitled = template.title !== '' && title.toLowerCase().startsWith(template.title.toLowerCase());
      return { template, signs: found + Number(isTitled), share: found / template.headings.length };
    })
    .filter(({ signs, share }) => signs >= 2 && share >= LEAST_SHARE)
    .map(({ template, signs, share }) => ({ template, fit: signs * share }))
    .sort((a, b) => b.fit - a.fit);
  return best?.fit === next?.fit ? undefined : best?.template;
}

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
