import type { Config } from '../../../config/schema.js';
import { type Block, type Document, parseDocument, type Section } from '../../../markdown/document.js';
import { sectionRole } from '../../../markdown/prose.js';
import type { Issue } from '../../../model/issue.js';
import type { IssueTemplate, Recurs } from '../../../model/issue-template.js';
import type { SectionRole } from '../../../model/section-roles.js';
import { fileFoldedDumps } from './footer.js';
import { headingKey, matchTemplate } from './match-template.js';
import { isDodge, isUntouched } from './non-answers.js';
import { parseReply } from './replies.js';
import { isRecurringCode, withoutBoilerplate } from './subtract.js';

/** A field of the issue's form or, where the form is not at hand, a section of the issue. */
export interface Field {
  label: string;
  role?: SectionRole;
  /** Unknown without a form that says. */
  required?: boolean;
  /** `dodged` where its author wrote something that is no answer. */
  status: 'answered' | 'dodged' | 'empty';
  blocks: Block[];
}

export interface OwnWords {
  /** The body and the replies. What the author did not write is left out, or marked as filler. */
  document: Document;
  template?: IssueTemplate;
  fields: Field[];
  /** The blocks of the author's replies that say something. */
  replied: Block[];
}

const MAX_FIELDS = 100;
/** GitHub writes this for a field that was left empty. */
const LEFT_EMPTY = /^no response$/i;
/** "The page is private" may be the very fault, and "No idea" is a fair answer to "Cause". */
const ROLES_THAT_GET_DODGED: (SectionRole | undefined)[] = ['steps', 'environment', 'examples', undefined];

function statusOf(blocks: Block[], role: SectionRole | undefined): Field['status'] {
  const isShrug = ({ text, filler }: Block): boolean => filler && text.length < 20 && /\S/.test(text);
  const shrugs = blocks.filter((block) => isShrug(block) && !LEFT_EMPTY.test(block.text) && !block.text.endsWith(':'));
  const written = blocks.filter(({ filler }) => !filler);
  if (written.length === 0) return shrugs.length > 0 ? 'dodged' : 'empty';
  const mayDodge = (block: Block): boolean => ROLES_THAT_GET_DODGED.includes(role) || block.text.length < 20;
  if (!written.every((block) => mayDodge(block) && isDodge(block))) return 'answered';
  for (const block of written) block.filler = true;
  return 'dodged';
}

function fieldsOf({ sections, blocks }: Document, template: IssueTemplate | undefined, config: Config): Field[] {
  const toField = (label: string, own: Block[], required?: boolean): Field => {
    const role = sectionRole({ heading: headingKey(label) }, config);
    return { label, role, required, status: statusOf(own, role), blocks: own };
  };
  const listed = sections.slice(0, MAX_FIELDS).filter(({ title }) => title !== '');
  if (!template) return listed.map((section) => toField(section.title, section.blocks));
  // An author's own headings may stand inside a field, so it runs to the template's next heading.
  const keys = new Set(template.headings.map(headingKey));
  const starts = listed.filter(({ title }) => keys.has(headingKey(title)));
  const under = (section: Section): Block[] => {
    const end = starts[starts.indexOf(section) + 1]?.line ?? Number.POSITIVE_INFINITY;
    return [...new Set([...section.blocks, ...blocks.filter(({ line }) => line >= section.line && line < end)])];
  };
  return template.fields.slice(0, MAX_FIELDS).map(({ label, required }) => {
    const section = starts.find(({ title }) => headingKey(title) === headingKey(label));
    return toField(label, section ? under(section) : [], required);
  });
}

/** Reads what the author wrote, and leaves out what a template or a tool did. */
export function ownWordsOf(
  issue: Issue,
  config: Config,
  templates: readonly IssueTemplate[],
  recurs?: Recurs,
): OwnWords {
  const body = withoutBoilerplate(issue.body, templates, recurs);
  const document = parseDocument(body);
  fileFoldedDumps(document, body);
  const firstHeading = document.sections[0]?.line ?? Number.POSITIVE_INFINITY;
  for (const block of document.blocks) {
    block.filler ||= block.line >= firstHeading && block.images === 0 && isUntouched(block);
    block.filler ||= block.kind === 'code' && recurs !== undefined && isRecurringCode(block.text, recurs);
  }
  const template = matchTemplate(issue.title, document, templates);
  const fields = fieldsOf(document, template, config);
  const replies = (issue.replies ?? []).map(parseReply);
  const replied = replies.flatMap(({ blocks }) => blocks).filter(({ filler }) => !filler);
  return {
    document: {
      blocks: document.blocks.concat(replied),
      sections: document.sections.concat(replies.flatMap(({ sections }) => sections)),
    },
    template,
    fields,
    replied,
  };
}
