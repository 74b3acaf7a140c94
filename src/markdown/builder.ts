import { isFiller, isFillerCode } from './filler.js';
import { normaliseHeading } from './headings.js';
import { type Inline, type InlineLine, joinLines, withoutComments } from './inline.js';
import { fieldValue, isNumberedHeading, LEVELS, lineHeading } from './line-headings.js';

export interface Block {
  kind: 'paragraph' | 'item' | 'code' | 'row';
  /** Without markup and with wrapped lines joined. Inline code keeps its backticks; a row's cells are joined by ` | `. */
  text: string;
  /** 1-based line in the body. */
  line: number;
  /** Says nothing: see `isFiller`. */
  filler: boolean;
  quoted: boolean;
  links: string[];
  images: number;
  /** Set on task-list items. */
  checked?: boolean;
  /** A box whose words are a template's. Set only where the template is known. */
  printed?: boolean;
  ordered?: boolean;
  /** Of an item. It is greater for one that is nested in another. */
  depth?: number;
  cells?: string[];
  language?: string;
}

export interface Section {
  /** Lower case, without emoji, numbering or a closing colon. */
  heading: string;
  title: string;
  line: number;
  /** Everything under the heading, its subsections included. */
  blocks: Block[];
  /** The heading is a template's. Set only where the template is known. */
  printed?: boolean;
}

/** A body, parsed once. HTML comments are gone; bold lines and `Label:` lines are headings. */
export interface Document {
  blocks: Block[];
  sections: Section[];
}

const LONGEST_HEADING = 90;
const MAX_SECTIONS = 2000;
const HTML_HEADING = /<h([1-6])\b[^<>]*>([^<]{1,200})<\/h[1-6]>/i;

export class DocumentBuilder {
  readonly document: Document = { blocks: [], sections: [] };
  private readonly open: { level: number; section: Section }[] = [];
  quoteDepth = 0;

  private get takesHeadings(): boolean {
    return this.quoteDepth === 0 && this.document.sections.length < MAX_SECTIONS;
  }

  heading(title: string, level: number, line: number): void {
    // A sentence above a `---` line, or after a `#` that was meant as a bullet, is still a sentence.
    if (level < LEVELS.bold && title.length > LONGEST_HEADING && !/[?:]/.test(title)) {
      this.add('paragraph', title, line);
      return;
    }
    const value = fieldValue(title);
    const heading = normaliseHeading(value ? title.slice(0, -value.length) : title);
    const section: Section = { heading, title, line, blocks: [] };
    this.close(level);
    this.open.push({ level, section });
    this.document.sections.push(section);
    if (value) this.add('paragraph', value, line);
  }

  private close(level: number): void {
    while ((this.open.at(-1)?.level ?? 0) >= level) this.open.pop();
  }

  private add(kind: Block['kind'], text: string, line: number, more: Partial<Block> = {}): void {
    if (!text && !more.images) return;
    const filler = more.filler ?? (!more.images && isFiller(text));
    const block: Block = { kind, text, line, filler, quoted: this.quoteDepth > 0, links: [], images: 0, ...more };
    this.document.blocks.push(block);
    for (const { section } of this.open) section.blocks.push(block);
  }

  paragraph({ lines, links, images }: Inline, firstLine: number, item?: Partial<Block>): void {
    let pending: InlineLine[] = [];
    let start = firstLine;
    let more: Partial<Block> = { links, images, ...item };
    let inLabel = false;
    // "[Repro](https://…)" is a link, and no heading.
    const isLink = lines.length === 1 && links.length > 0;
    const flush = (): void => {
      if (pending.length === 0) return;
      this.add(more.ordered === undefined ? 'paragraph' : 'item', joinLines(pending), start, more);
      more = {};
      pending = [];
    };
    lines.forEach((line, offset) => {
      const previous = pending.at(-1)?.text.trimEnd();
      // A list item can run into the next heading for want of a blank line, but holds no labels of its own.
      const midSentence = item !== undefined || (previous !== undefined && !inLabel && !/[.!?:。]$/.test(previous));
      const mayHead = this.takesHeadings && !(item && offset === 0);
      const heading = mayHead ? lineHeading(line, { midSentence, alone: offset === 0 && !isLink }) : undefined;
      // "Bug" under "Issue type" is the answer, and not one more heading.
      const isAnswer = line.text === heading?.title && line.bold === 0 && this.open.at(-1)?.section.blocks.length === 0;
      if (heading && !isAnswer) {
        flush();
        inLabel = heading.rest !== '';
        this.heading(heading.title, heading.level, firstLine + offset);
        if (!inLabel) return;
      }
      if (pending.length === 0) start = firstLine + offset;
      pending.push(heading?.rest ? { text: heading.rest, bold: 0 } : line);
    });
    flush();
    if (more.images) this.add('paragraph', '', start, more);
    this.close(LEVELS.inline);
  }

  item(inline: Inline, line: number, ordered: boolean, depth: number): void {
    const [first = { text: '', bold: 0 }, ...rest] = inline.lines;
    if (ordered && this.takesHeadings && isNumberedHeading(first)) {
      this.paragraph(inline, line);
      return;
    }
    const box = /^\[([ xX])\](?:\s+|$)/.exec(first.text);
    const lines = [{ text: first.text.slice(box?.[0].length ?? 0), bold: 0 }, ...rest];
    this.paragraph({ ...inline, lines }, line, box ? { ordered, depth, checked: box[1] !== ' ' } : { ordered, depth });
  }

  row(cells: string[], line: number): void {
    this.add('row', cells.join(' | '), line, { cells });
  }

  code(content: string, line: number, language?: string): void {
    const text = content.trimEnd();
    this.add('code', text, line, { language, filler: isFillerCode(text) });
  }

  html(content: string, line: number): void {
    let visible = withoutComments(content);
    const heading = HTML_HEADING.exec(visible);
    if (heading) {
      this.heading(heading[2]?.trim() ?? '', Number(heading[1]), line);
      visible = visible.replace(heading[0], '');
    }
    const text = visible
      .replace(/<summary>[^<]{0,200}/gi, '')
      .replace(/<[^<>]*>/g, ' ')
      .trim();
    if (/<pre\b|```/i.test(visible)) this.code(text, line);
    else {
      const links = visible.match(/(?<=href=")[^"<>]+/gi) ?? [];
      this.add('paragraph', text.replace(/\s+/g, ' '), line, { links, images: visible.split(/<img\b/i).length - 1 });
    }
  }
}
