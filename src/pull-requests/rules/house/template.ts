import { type Block, normaliseHeading, type Section } from '../../../markdown/document.js';
import { anyOf } from '../../../text/patterns.js';
import { clip, normaliseText, plural } from '../../../text/text.js';
import type { Case, Evidence } from '../case.js';
import { wordCount } from '../description/statements.js';
import { inOwnWords } from '../description/substance.js';
import { type Template, templateUsed } from '../description/template.js';
import type { Requirement } from '../requirements/definition.js';
import { broken, unchecked, uncheckedOffline } from './outcomes.js';

/** A section of the template, with its lines as they were written, comments included. */
interface Asked {
  section: Section;
  source: string;
}

const NOTICE_WORDS = 8;
const OPTIONAL_HEADING = /\boptional\b|\b(?:if|when|where) (?:any|applicable|appropriate|relevant|needed|necessary)\b/i;
const SAYS_OPTIONAL = anyOf(
  /^\W{0,20}(?:optional|if (?:applicable|relevant))\b/m, // <!-- Optional: a screenshot -->
  /\bthis section is optional\b/,
  /(?<!not |n't |never )\b(?:delete|remove|skip|omit) (?:this|the)(?: \w+)? section\b/, // Delete this section if not
  /(?<!not |n't |never )\bleave (?:this |it )?(?:section )?(?:blank|empty)\b/, // Leave blank if there are none
);
const ASKS =
  /<!--|\?|\b(?:describe|description|explain|list|provide|link|add|include|summar\w+|write|tell|replace|paste)\b/i;
const PLACEHOLDER = /^\W*(?:todo|tbd|wip|fixme)?\W*$/iu;

const isBox = ({ checked }: Block): boolean => checked !== undefined;

/** Where a template has real headings, its bold lines and labels are only parts of their sections. */
function askedSections({ document: { sections } }: Template, text: string): Asked[] {
  const lines = normaliseText(text).split('\n');
  const isReal = ({ line }: Section): boolean =>
    /^\s*(?:#|<h\d)/i.test(lines[line - 1] ?? '') || /^(?:={3,}|-{3,})\s*$/.test(lines[line] ?? '');
  const own = sections.some(isReal) ? sections.filter(isReal) : sections;
  return own.map((section, at) => ({
    section,
    source: lines.slice(section.line, (own[at + 1]?.line ?? lines.length + 1) - 1).join('\n'),
  }));
}

function isNamed({ heading }: Section, names: string[] = []): boolean {
  return names.some((name) => heading.includes(normaliseHeading(name) || name));
}

/** A section such as a licence notice tells the author something, and has nothing to answer. */
function isNotice({ section: { title, blocks }, source }: Asked): boolean {
  if (blocks.some(isBox)) return blocks.some(({ checked }) => checked);
  const words = blocks.reduce((sum, { text }) => sum + wordCount(text), 0);
  return words >= NOTICE_WORDS && !ASKS.test(`${title}\n${source}`);
}

/** "None" is an answer. An empty bullet, "TBD" and an unticked box are not. */
function isAnswer(block: Block): boolean {
  if (isBox(block)) return block.checked === true;
  return block.images > 0 || /\P{ASCII}/u.test(block.text) || !PLACEHOLDER.test(block.text);
}

function lackOf(asked: Asked, rule: NonNullable<Requirement['template']>, { document }: Case): string | undefined {
  const { section, source } = asked;
  const isStrict = isNamed(section, rule['all-ticked']);
  const isOptional =
    isNamed(section, rule.optional) || OPTIONAL_HEADING.test(section.title) || SAYS_OPTIONAL.test(source);
  if (isOptional && !isStrict) return undefined;
  const name = `"${clip(section.title.replace(/:$/, ''), 60)}"`;
  const kept = document.sections.filter(({ heading }) => heading === section.heading);
  if (kept.length === 0) return `${name} is gone`;
  const blocks = kept.flatMap((each) => each.blocks);
  const boxes = section.blocks.filter(isBox).length;
  const unticked = boxes - blocks.filter(({ checked }) => checked).length;
  if (isStrict && unticked > 0) return `${name} lacks ${plural(unticked, 'tick')}`;
  if (isNotice(asked) || blocks.some(isAnswer)) return undefined;
  return boxes > 0 ? `${name} has no box ticked` : `${name} is not answered`;
}

export function weighTemplate({ template: rule }: Requirement, subject: Case): Evidence | undefined {
  if (!rule) return undefined;
  const { templates, document, facts } = subject;
  if (!facts.templates) {
    const why = "the repository's template could not be read";
    return (facts.fromGitHub ? unchecked : uncheckedOffline)(why, 'description');
  }
  const used = templateUsed(document, templates) ?? templates[0];
  if (!used) return { status: 'not-applicable', evidence: 'The repository has no pull request template.' };
  const asked = askedSections(used, facts.templates[templates.indexOf(used)] ?? '');
  const lacks = asked.flatMap((each) => lackOf(each, rule, subject) ?? []);
  if (lacks.length > 0) return broken(`Of the template's sections, ${lacks.join(', ')}.`, 'description');
  // A template may have no section that must be answered, and "N/A" answers any.
  if (!document.blocks.some(({ checked }) => checked) && !inOwnWords({}, document))
    return broken('The description adds next to nothing to the template.', 'description');
  return { status: 'stated', evidence: 'The template is filled in.' };
}
