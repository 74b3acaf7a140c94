import type { Block, Document } from '../../../markdown/document.js';
import { splitSentences } from '../../../text/sentences.js';

/** A pull request template, in the form that descriptions are compared with. */
export interface Template {
  /** Its own parse. The sections are the ones that it asks for. */
  document: Document;
  headings: Set<string>;
  /** The keys of its sentences, table rows and code. */
  sentences: Set<string>;
  /** The keys of its boxes, each with whether the template itself ticks it. */
  boxes: Map<string, boolean>;
}

/** A shorter line, such as "Fixes #", is a sentence for the author to finish. */
const PROMPT_WORDS = { least: 4, most: 40 };

/** The same for a text in any letter case, with any punctuation and wrapped at any word. */
function keyOf(text: string): string {
  return (
    text
      .normalize()
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  ).join(' ');
}

const isProse = ({ kind }: Block): boolean => kind === 'paragraph' || kind === 'item';

export function toTemplate(document: Document): Template {
  const boxes = document.blocks.filter(({ checked }) => checked !== undefined);
  const texts = document.blocks
    .filter(({ checked }) => checked === undefined)
    .flatMap((block) => (isProse(block) ? splitSentences(block.text) : block.text));
  return {
    document,
    headings: new Set(document.sections.map(({ heading }) => heading)),
    sentences: new Set(texts.map(keyOf).filter(Boolean)),
    boxes: new Map(boxes.map(({ text, checked }) => [keyOf(text), checked === true])),
  };
}

/** The template that the description keeps the most of. None if it keeps nothing of any. */
export function templateUsed({ sections, blocks }: Document, templates: readonly Template[]): Template | undefined {
  const headings = new Set(sections.map(({ heading }) => heading));
  const boxes = new Set(blocks.filter(({ checked }) => checked !== undefined).map(({ text }) => keyOf(text)));
  const fits = templates.map((template) => {
    const kept =
      [...template.headings].filter((heading) => headings.has(heading)).length +
      [...template.boxes.keys()].filter((box) => boxes.has(box)).length;
    return { template, kept, parts: template.headings.size + template.boxes.size };
  });
  const [best] = fits.filter(({ kept }) => kept > 0).sort((a, b) => b.kept - a.kept || a.parts - b.parts);
  return best?.template;
}

/** An answer that is typed right under a prompt without a full stop is read as one sentence with it. */
function withoutPrompt(sentence: string, isPrinted: (text: string) => boolean): string {
  if (isPrinted(sentence)) return '';
  const words = sentence.split(' ');
  for (let count = Math.min(words.length - 1, PROMPT_WORDS.most); count >= PROMPT_WORDS.least; count--) {
    if (isPrinted(words.slice(0, count).join(' '))) return words.slice(count).join(' ');
  }
  return sentence;
}

/** What is left of a block that is the author's. */
function ownPart(block: Block, templates: readonly Template[]): Block | undefined {
  const key = keyOf(block.text);
  const withBox = block.kind === 'item' ? templates.find(({ boxes }) => boxes.has(key)) : undefined;
  // A tick that came with the template is not the author's, and a box that was deleted is not ticked.
  if (withBox) return { ...block, printed: true, checked: block.checked === true && !withBox.boxes.get(key) };
  if (block.checked !== undefined) return block;
  const isPrinted = (text: string): boolean => {
    const wanted = keyOf(text);
    return templates.some(({ sentences }) => sentences.has(wanted));
  };
  if (!isProse(block)) return isPrinted(block.text) ? undefined : block;
  const sentences = splitSentences(block.text);
  const own = sentences.map((sentence) => withoutPrompt(sentence, isPrinted));
  if (own.every((sentence, at) => sentence === sentences[at])) return block;
  const text = own.filter(Boolean).join(' ');
  // Its links are the template's, but for those whose address the author wrote out.
  return text || block.images > 0 ? { ...block, text, links: [] } : undefined;
}

/** The description without the prose that a template put there. Its headings and boxes stay, marked as `printed`. */
export function withoutTemplates(document: Document, templates: readonly Template[]): Document {
  if (templates.length === 0) return document;
  const own = new Map(document.blocks.map((block) => [block, ownPart(block, templates)]));
  // A table that the author filled in needs its header, which names the units.
  document.blocks.forEach((block, at) => {
    const [before, next] = [document.blocks[at - 1], document.blocks[at + 1]];
    if (block.kind === 'row' && before?.kind !== 'row' && next?.kind === 'row' && own.get(next)) own.set(block, block);
  });
  const keep = (blocks: Block[]): Block[] => blocks.flatMap((block) => own.get(block) ?? []);
  return {
    blocks: keep(document.blocks),
    sections: document.sections.map((section) => ({
      ...section,
      blocks: keep(section.blocks),
      printed: templates.some(({ headings }) => headings.has(section.heading)),
    })),
  };
}
