import { type Block, type Document, parseDocument } from '../../../markdown/document.js';
import { memoised } from '../../../text/memo.js';
import { normaliseText, withPlainSpaces } from '../../../text/text.js';
import { withPlainBoxes } from './boxes.js';
import { remindersIn } from './reminders.js';
import { withoutStruckOut } from './struck-out.js';
import { type Template, toTemplate, withoutTemplates } from './template.js';

function parse(text: string): Document {
  return parseDocument(withoutStruckOut(withPlainBoxes(withPlainSpaces(normaliseText(text)))));
}

export const readTemplates = memoised((texts: readonly string[]): Template[] => texts.map(parse).map(toTemplate));

/** `TODO: …` is read as a heading with its text, and that text is a placeholder. */
function todosIn({ sections }: Document): Block[] {
  return sections.filter(({ heading }) => /^(?:todo|tbd|fixme)$/.test(heading)).flatMap(({ blocks }) => blocks);
}

function without({ blocks, sections }: Document, unwanted: Set<Block>): Document {
  const keep = (list: Block[]): Block[] => list.filter((block) => !unwanted.has(block));
  return { blocks: keep(blocks), sections: sections.map((section) => ({ ...section, blocks: keep(section.blocks) })) };
}

/** What the author says: the body without a template's prose, reminders, placeholders and struck-out text. */
export function readDescription(body: string, templates: readonly Template[] = []): Document {
  const document = parse(body);
  return withoutTemplates(without(document, new Set([...todosIn(document), ...remindersIn(document)])), templates);
}
