import { normaliseHeading, type Section } from '../../../markdown/document.js';
import { normaliseText } from '../../../text/text.js';
import { anyWording } from '../../../text/wordings.js';
import { wordCount } from '../description/statements.js';
import type { Template } from '../description/template.js';

/** A section of a template. */
export interface Asked {
  section: Section;
  /** Its lines up to the next section, as they were written, comments included. */
  source: string;
  /** The headings that end it, where the answers in its subsections are none to its own question. */
  apart: string[];
}

const NOTICE_WORDS = 8;
const OPTIONAL_HEADING = anyWording(
  { pattern: /\b(?:optional|not (?:mandatory|required))\b/, example: 'Screenshots (optional)' },
  {
    pattern: /\b(?:if|when|where) (?:any|applicable|appropriate|relevant|needed|necessary)\b/,
    example: 'Breaking changes, if any',
  },
  { pattern: /(?:^\W*|\()if\b/, example: 'Screenshots (if the page changed)' },
  // These are not the author's to fill in.
  {
    pattern: /^\W*(?:for )?(?:committer|maintainer|reviewer|merger)(?:'?s'?)? (?:checklist|only|use)\b/,
    example: 'Reviewer checklist',
  },
  {
    pattern: /\b(?:checklist for|(?:filled(?: in| out)?|completed) by) (?:the |an? )?(?:committer|maintainer|reviewer)/,
    example: 'To be completed by a maintainer',
  },
);
const SAYS_OPTIONAL = anyWording(
  { pattern: /^\W{0,20}(?:optional|if (?:applicable|relevant))\b/m, example: '<!-- Optional: a screenshot -->' },
  {
    pattern: /\bthis\s+section\s+is\s+(?:optional|not\s+(?:needed|required))\b/,
    example: 'This section is optional.',
  },
  {
    pattern: /(?<!not |n't |never )\b(?:delete|remove|skip|omit)\s+(?:(?:this|the)\s+(?:\w+\s+)?)?section\b/,
    example: 'Delete this section if nothing breaks.',
  },
  {
    pattern: /(?<!not |n't |never )\bleave\s+(?:(?:this|it)\s+)?(?:section\s+)?(?:blank|empty)\b/,
    example: 'Leave blank if there are none.',
  },
  {
    pattern:
      /\b(?:fill|complete)\s+(?:(?:in|out)\s+)?this(?:\s+section)?\s+(?:(?:in|out)\s+)?(?:only\s+)?(?:if|when)\b/,
    example: 'Fill in this section only if the schema changes.',
  },
);
const ASKS = anyWording(
  { pattern: /<!--/, example: '<!-- The reason goes here -->' },
  { pattern: /\?/, example: 'Why is it needed?' },
  {
    pattern: /\b(?:describe|description|explain|list|provide|link|add|include|summar\w+|write|tell|replace|paste)\b/,
    example: 'Explain how you tested it.',
  },
);
const ADVICE_HEADING = anyWording({
  pattern: /^(?:(?:contribut\w+|pr|pull request) )?(?:reminders?|guidelines|tips)$/,
  example: 'Contribution guidelines',
});
/** Above subsections, any other heading is taken for a mere title, as in "Pull request". */
const MAIN_QUESTION = anyWording({
  pattern: /^(?:(?:pr|pull request) )?(?:description|summary|overview|motivation|rationale|what|why)\b/,
  example: 'What does this change?',
});
const SAYS_PRUNE = anyWording(
  {
    pattern: /\b(?:delete|remove)\s+(?:the\s+|any\s+)?(?:rest|others?|options?|those|whichever)\b/,
    example: 'Delete the options that do not apply.',
  },
  {
    pattern: /\b(?:leave|keep)\s+(?:only\s+)?the\s+(?:\w+\s+)?(?:lines?|options?|rows?)\b/,
    example: 'Keep only the line that applies.',
  },
);

export function isNamed({ heading }: Section, names: string[] = []): boolean {
  return names.some((name) => heading.includes(normaliseHeading(name) || name));
}

/** Where a template has real headings, its bold lines and labels are only parts of their sections. */
export function askedSections({ document: { sections } }: Template, text: string, named?: string[]): Asked[] {
  const lines = normaliseText(text).split('\n');
  const isReal = ({ line }: Section): boolean =>
    /^\s*(?:#|<h\d)/i.test(lines[line - 1] ?? '') || /^(?:={3,}|-{3,})\s*$/.test(lines[line] ?? '');
  const own = sections.some(isReal) ? sections.filter((each) => isReal(each) || isNamed(each, named)) : sections;
  const levelOf = ({ line }: Section): number => /^\s*(#*)/.exec(lines[line - 1] ?? '')?.[1]?.length ?? 0;
  return own.map((section, at) => {
    const next = own[at + 1];
    const source = lines.slice(section.line, next && next.line - 1).join('\n');
    const asksItself = source.trim() !== '' && MAIN_QUESTION.test(section.heading);
    if (!asksItself || !next || levelOf(next) <= levelOf(section)) return { section, source, apart: [] };
    const blocks = section.blocks.filter(({ line }) => line < next.line);
    return { section: { ...section, blocks }, source, apart: own.slice(at + 1).map(({ heading }) => heading) };
  });
}

export function isOptional({ section, source }: Asked): boolean {
  return OPTIONAL_HEADING.test(section.title) || SAYS_OPTIONAL.test(source);
}

/** A section such as a licence notice tells the author something, and has nothing to answer. */
export function isNotice({ section: { title, heading, blocks }, source }: Asked): boolean {
  if (blocks.some(({ checked }) => checked !== undefined)) return blocks.some(({ checked }) => checked);
  if (ADVICE_HEADING.test(heading)) return true;
  const words = blocks.reduce((sum, { text }) => sum + wordCount(text), 0);
  return words >= NOTICE_WORDS && !ASKS.test(`${title}\n${source}`);
}

/** It is answered by deleting the choices that do not apply. */
export const isForPruning = ({ source }: Asked): boolean => SAYS_PRUNE.test(source);
