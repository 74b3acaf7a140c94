import { type Document, normaliseHeading } from '../../../markdown/document.js';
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
