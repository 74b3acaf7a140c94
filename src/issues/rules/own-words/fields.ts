import type { Config } from '../../../config/schema.js';
import type { Block, Document, Section } from '../../../markdown/document.js';
import { leadingLabel } from '../../../markdown/line-headings.js';
import { sectionRole } from '../../../markdown/prose.js';
import type { IssueTemplate, TemplateField } from '../../../model/issue-template.js';
import type { SectionRole } from '../../../model/section-roles.js';
import { wording } from '../../../text/wordings.js';
import { asksOnlyForPlatform } from '../asks/versions.js';
import { linksOf } from './links.js';
import { isDodge, type Wanted } from './non-answers.js';
import { headingKey } from './template.js';

/** A field of the issue's form or, where the form is not at hand, a section of the issue. */
export interface Field extends TemplateField {
  /** The heading above a field that is one line of a list. */
  under?: string;
  role?: SectionRole;
  /** `dodged` where its author wrote something that is no answer. */
  status: 'answered' | 'dodged' | 'empty';
  blocks: Block[];
}

const MAX_FIELDS = 100;
const SHORT_ANSWER = 20;
/** GitHub writes this for a field that was left empty. */
const LEFT_EMPTY = wording(/^no response$/i, 'No response');
/** In other fields only a short answer counts as evasive, since "The page is private" may describe the bug. */
const ROLES_THAT_GET_DODGED: (SectionRole | undefined)[] = ['steps', 'environment', 'examples', undefined];
/** A form may wrap any answer in a code block, even "just run it". Such a block is no code. */
const FEW_PLAIN_WORDS = /^[a-z']+(?:,? [a-z']+){0,5}[.!]?$/i;

/** This counts as an answer only if the issue has code elsewhere. */
const POINTS_ELSEWHERE = wording(/^(?:see|as|same as) (?:the )?(?:above|below|description)\W*$/i, 'See above');
const YES_OR_NO = wording(/^(?:yes|no)\W*$/i, 'Yes.');
/** A field that is a yes-or-no question asks for neither steps nor a version. */
const CLOSED_QUESTION = wording(/^(?:have|has|do|does|did|is|are|was)\b.*\?/i, 'Have you reproduced it on nightly?');

/** With this word, a heading about links asks for the steps, and not for references. */
const REPRODUCTION = wording(/\brepro(?:duc\w+)?\b/i, 'Link to a reproduction');
const LINK_ONLY = wording(/^(?!.*\b(?:or|steps)\b).*\b(?:link|url|repo|repository)\b/i, 'Reproduction URL');

const TELLS_OF_A_VERSION = wording(
  /\b(?:in|on|with|for|from|about) (?:the )?\S+(?: \S+)? version\W*$/i,
  'Bugs in the French version:',
);
const WORDS_OF_PROSE = 4;

function wantedBy(label: string, role: SectionRole | undefined): Wanted {
  if (role === 'steps' && LINK_ONLY.test(label)) return 'link';
  return role === 'environment' && /\bversion\b/i.test(label) && !asksOnlyForPlatform(label) ? 'version' : undefined;
}

function roleOf(label: string, config: Config): SectionRole | undefined {
  if (CLOSED_QUESTION.test(label)) return undefined;
  const role = sectionRole({ heading: headingKey(label) }, config);
  return role === 'references' && REPRODUCTION.test(label) ? 'steps' : role;
}

/** An evasive answer is also marked as filler, so that it earns no points. */
function statusOf(blocks: Block[], label: string, role: SectionRole | undefined): Field['status'] {
  const written = blocks.filter(({ filler }) => !filler);
  if (written.length === 0) {
    if ((role === undefined || asksOnlyForPlatform(label)) && blocks.some(({ text }) => YES_OR_NO.test(text)))
      return 'answered';
    const isShrug = ({ text, checked }: Block): boolean =>
      checked === undefined && text.length < SHORT_ANSWER && /[^\s:]$/.test(text) && !LEFT_EMPTY.test(text);
    return blocks.some(isShrug) ? 'dodged' : 'empty';
  }
  const mayDodge = ({ text }: Block): boolean => ROLES_THAT_GET_DODGED.includes(role) || text.length < SHORT_ANSWER;
  if (!written.every((block) => mayDodge(block) && isDodge(block, wantedBy(label, role)))) return 'answered';
  for (const block of written) block.filler = true;
  return 'dodged';
}

/** "- Library version: latest" is a field of its own. */
function versionItems({ title, blocks }: Section): Field[] {
  return blocks.slice(0, MAX_FIELDS).flatMap((block): Field[] => {
    const item = block.kind === 'item' ? leadingLabel(block.text) : undefined;
    if (!item || !/\bversion$/i.test(item.title)) return [];
    const isEmpty = block.filler || item.rest === '';
    const status = isEmpty ? 'empty' : statusOf([{ ...block, text: item.rest }], item.title, 'environment');
    return [{ label: item.title, under: title, role: 'environment', status, blocks: [] }];
  });
}

/** An author's own headings may stand inside a field, so it runs to the template's next heading. */
function blocksByField({ sections, blocks }: Document, template: IssueTemplate): [TemplateField, Block[]][] {
  const keys = new Set(template.headings.map(headingKey));
  const starts = sections.filter(({ title }) => keys.has(headingKey(title))).slice(0, MAX_FIELDS);
  return template.fields.slice(0, MAX_FIELDS).map((field) => {
    const at = starts.findIndex(({ title }) => headingKey(title) === headingKey(field.label));
    const [start, end = Number.POSITIVE_INFINITY] = [starts[at]?.line, starts[at + 1]?.line];
    return [field, start === undefined ? [] : blocks.filter(({ line }) => line >= start && line < end)];
  });
}

/** A heading such as "Bugs in the French version:" introduces a description. It is no field for a version number. */
function isLeadIn({ title, blocks }: Section): boolean {
  const written = blocks.filter(({ filler }) => !filler);
  if (!/\bversion\W*$/i.test(title) || written.length === 0) return false;
  if (TELLS_OF_A_VERSION.test(title)) return true;
  const isProse = ({ text }: Block): boolean => !/\d|version|:/i.test(text) && text.split(' ').length >= WORDS_OF_PROSE;
  return !/^\W*version\W*$/i.test(title) && written.every((block) => isProse(block) && !isDodge(block, undefined));
}

/** Takes the headings off such sections. It is for issues that match no form. */
export function unmarkLeadIns({ sections }: Document): void {
  for (const section of sections.slice(0, MAX_FIELDS).filter(isLeadIn))
    Object.assign(section, { title: '', heading: '' });
}

/** A link field that holds only the form's own starter, or the like. Marks it as filler. */
function holdsOnlyEmptyLink(blocks: Block[], isEmptyLink: (link: string) => boolean): boolean {
  const [only, ...others] = blocks.filter(({ filler }) => !filler);
  if (!only || others.length > 0 || /\s/.test(only.text) || linksOf(only).length === 0) return false;
  only.filler = linksOf(only).every(isEmptyLink);
  return only.filler;
}

export function fieldsOf(
  document: Document,
  template: IssueTemplate | undefined,
  config: Config,
  isEmptyLink: (link: string) => boolean,
): Field[] {
  const sections = document.sections.slice(0, MAX_FIELDS).filter(({ title }) => title !== '');
  const items = sections.flatMap(versionItems).slice(0, MAX_FIELDS);
  const written = template
    ? blocksByField(document, template)
    : sections.map(({ title, blocks }): [TemplateField, Block[]] => [{ label: title }, blocks]);
  const showsCode = document.blocks.some(
    ({ kind, filler, text }) => kind === 'code' && !filler && !FEW_PLAIN_WORDS.test(text),
  );
  const fields = written.map(([field, blocks]): Field => {
    const role = roleOf(field.label, config);
    const [only] = blocks.length === 1 && role === 'steps' ? blocks : [];
    if (only?.kind === 'code' && FEW_PLAIN_WORDS.test(only.text)) only.kind = 'paragraph';
    if (role === 'steps' && holdsOnlyEmptyLink(blocks, isEmptyLink))
      return { ...field, role, status: 'dodged', blocks };
    const isElsewhere = role !== 'environment' && showsCode && blocks.some(({ text }) => POINTS_ELSEWHERE.test(text));
    return { ...field, role, status: isElsewhere ? 'answered' : statusOf(blocks, field.label, role), blocks };
  });
  return [...items, ...fields];
}
