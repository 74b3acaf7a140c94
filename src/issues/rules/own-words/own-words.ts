import type { Config } from '../../../config/schema.js';
import { type Block, type Document, parseDocument, type Section } from '../../../markdown/document.js';
import { sectionRole } from '../../../markdown/prose.js';
import type { Issue } from '../../../model/issue.js';
import type { IssueTemplate, Recurs } from '../../../model/issue-template.js';
import { isRecurringCode, withoutBoilerplate } from './boilerplate.js';
import { type Field, fieldsOf, unmarkLeadIns } from './fields.js';
import { type Address, emptyLinkTest, projectOf } from './links.js';
import { isFormLine, isUntouched } from './non-answers.js';
import { parseReply } from './replies.js';
import { markSystemDumps } from './system-dumps.js';
import { matchTemplate } from './template.js';

export interface OwnWords {
  /** The body and the replies. What the author did not write is left out, or marked as filler. */
  document: Document;
  /** The same as lines of text. */
  text: string;
  /** The repository that the issue is in, where its address is known. */
  project?: Address;
  /** Whether a link has nothing of the author's behind it. */
  isEmptyLink(link: string): boolean;
  template?: IssueTemplate;
  fields: Field[];
  /** The blocks of the author's replies that say something. */
  replied: Block[];
}

/** A section of nothing but ticked boxes is a form's pledges, unless its heading makes them answers or tasks. */
function pledgesIn(section: Section, config: Config): Block[] {
  const isPledge = ({ checked, text }: Block): boolean => checked === true && !/#\d/.test(text);
  const role = section.blocks.every(isPledge) ? (sectionRole(section, config) ?? 'checklist') : undefined;
  return role === 'checklist' ? section.blocks : [];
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
  markSystemDumps(document, body);
  const firstHeading = document.sections[0]?.line ?? Number.POSITIVE_INFINITY;
  for (const block of document.blocks) {
    block.filler ||= block.images === 0 && (isFormLine(block) || (block.line >= firstHeading && isUntouched(block)));
    block.filler ||= block.kind === 'code' && recurs !== undefined && isRecurringCode(block.text, recurs);
  }
  for (const section of document.sections) for (const block of pledgesIn(section, config)) block.filler = true;
  const template = matchTemplate(issue.title, document, templates);
  const project = projectOf(issue.url);
  const isEmptyLink = emptyLinkTest(templates, project);
  if (!template) unmarkLeadIns(document);
  const fields = fieldsOf(document, template, config, isEmptyLink);
  const replies = (issue.replies ?? []).map((reply) => parseReply(reply, issue.title));
  const replied = replies.flatMap(({ blocks }) => blocks).filter(({ filler }) => !filler);
  return {
    document: {
      blocks: document.blocks.concat(replied),
      sections: document.sections.concat(replies.flatMap(({ sections }) => sections)),
    },
    text: [body, ...(issue.replies ?? [])].join('\n\n'),
    project,
    isEmptyLink,
    template,
    fields,
    replied,
  };
}
