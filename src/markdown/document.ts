import { normaliseText } from '../model/text.js';
import { isFiller } from './filler.js';
import { type Token, tokenize } from './parser.js';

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
  ordered?: boolean;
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
}

/** A body, parsed once. HTML comments are gone; bold lines and `Label:` lines are headings. */
export interface Document {
  blocks: Block[];
  sections: Section[];
}

interface Line {
  text: string;
  bold: boolean;
}

interface Inline {
  lines: Line[];
  links: string[];
  images: number;
}

const LINE_LABEL_LEVEL = 7;
const INLINE_LABEL_LEVEL = 8;
const LABEL = /^([^\p{L}`]{0,8}\p{L}[\p{L}'/&-]*(?: [\p{L}'/&()-]+){0,3}) ?[:：](?:\s+|$)/u;
const LEADS_INTO_MORE = /\b(?:with|this|these|is|are|was|following|like|get|as|it|says|that|to|from|in|by)$/i;

export function normaliseHeading(title: string): string {
  return title
    .slice(0, 200)
    .toLowerCase()
    .replace(/^[^\p{L}]+|[^\p{L}\d)]+$/gu, '')
    .replace(/[\s_-]+/g, ' ');
}

function readInline(token: Token): Inline {
  const inline: Inline = { lines: [], links: [], images: 0 };
  let line: Line = { text: '', bold: true };
  let strong = 0;
  for (const child of token.children ?? []) {
    if (child.type === 'softbreak' || child.type === 'hardbreak') {
      inline.lines.push(line);
      line = { text: '', bold: true };
    } else if (child.type === 'text' || child.type === 'code_inline') {
      line.text += child.type === 'text' ? child.content : `\`${child.content}\``;
      if (strong === 0 && /[\p{L}`]/u.test(child.content)) line.bold = false;
    } else if (child.tag === 'strong') strong += child.nesting;
    else if (child.type === 'link_open') inline.links.push(String(child.attrGet('href') ?? ''));
    else if (child.type === 'image' || child.content.startsWith('<img')) inline.images++;
  }
  inline.lines.push(line);
  return inline;
}

function joinLines(lines: Line[]): string {
  return lines
    .map(({ text }) => text.trim())
    .join(' ')
    .trim();
}

class DocumentBuilder {
  readonly document: Document = { blocks: [], sections: [] };
  private open: { level: number; section: Section }[] = [];
  quoteDepth = 0;

  heading(title: string, level: number, line: number): void {
    const section: Section = { heading: normaliseHeading(title), title, line, blocks: [] };
    this.close(level);
    this.open.push({ level, section });
    this.document.sections.push(section);
  }

  close(level: number): void {
    this.open = this.open.filter((entry) => entry.level < level);
  }

  add(kind: Block['kind'], text: string, line: number, more: Partial<Block> = {}): void {
    if (!text && !more.images) return;
    const filler = !more.images && isFiller(text);
    const block: Block = { kind, text, line, filler, quoted: this.quoteDepth > 0, links: [], images: 0, ...more };
    this.document.blocks.push(block);
    for (const { section } of this.open) section.blocks.push(block);
  }

  paragraph({ lines, links, images }: Inline, firstLine: number): void {
    let pending: Line[] = [];
    let start = firstLine;
    let media = { links, images };
    const flush = (): void => {
      if (pending.length === 0) return;
      this.add('paragraph', joinLines(pending), start, media);
      media = { links: [], images: 0 };
      pending = [];
    };
    let inLabel = false;
    lines.forEach((line, offset) => {
      const text = line.text.trim();
      // A wrapped sentence can put "word:" at the start of a line, so a label must follow a finished one.
      const mayLabel = pending.length === 0 || inLabel || /[.!?:]$/.test(pending.at(-1)?.text ?? '');
      const label = mayLabel && this.quoteDepth === 0 ? LABEL.exec(text) : null;
      const isLabel = label !== null && !LEADS_INTO_MORE.test(label[1] ?? '');
      const isBold = line.bold && text.length < 100 && /\p{L}/u.test(text);
      const rest = isLabel ? text.slice(label[0].length) : '';
      if (isLabel || isBold) {
        flush();
        inLabel = rest !== '';
        const title = isLabel ? (label[1] ?? '') : text;
        this.heading(title, rest ? INLINE_LABEL_LEVEL : LINE_LABEL_LEVEL, firstLine + offset);
        if (!rest) return;
      }
      if (pending.length === 0) start = firstLine + offset;
      pending.push({ text: rest || text, bold: false });
    });
    flush();
    this.close(INLINE_LABEL_LEVEL);
  }

  item({ lines, links, images }: Inline, line: number, ordered: boolean): void {
    const text = joinLines(lines);
    const box = /^\[([ xX])\](?:\s+|$)/.exec(text);
    const task = box ? { checked: box[1] !== ' ' } : {};
    this.add('item', text.slice(box?.[0].length ?? 0), line, { links, images, ordered, ...task });
  }

  html(content: string, line: number): void {
    const visible = content.replace(/<!--[\s\S]*?(?:-->|$)/g, '');
    const text = visible.replace(/<[^<>]*>/g, ' ').trim();
    if (/<pre\b/i.test(visible)) this.add('code', text, line);
    else this.add('paragraph', text.replace(/\s+/g, ' '), line, { images: visible.split(/<img\b/i).length - 1 });
  }
}

/**
 * @example
 * parseDocument('**Root cause**\nThe index was off by one.').sections[0].heading // 'root cause'
 */
export function parseDocument(body: string): Document {
  const builder = new DocumentBuilder();
  const tokens = tokenize(normaliseText(body));
  let cells: string[] | undefined;
  let line = 1;
  tokens.forEach((token, at) => {
    if (token.map) line = token.map[0] + 1;
    if (token.tag === 'blockquote') builder.quoteDepth += token.nesting;
    else if (token.type === 'tr_open') cells = [];
    else if (token.type === 'tr_close' && cells) {
      builder.add('row', cells.join(' | '), line, { cells });
      cells = undefined;
    } else if (token.type === 'fence' || token.type === 'code_block') {
      builder.add('code', token.content.trimEnd(), line, { language: token.info.trim() });
    } else if (token.type === 'html_block') builder.html(token.content, line);
    else if (token.type === 'inline') {
      const inline = readInline(token);
      const [parent, grandparent] = [tokens[at - 1], tokens[at - 2]];
      if (cells) cells.push(joinLines(inline.lines));
      else if (parent?.type === 'heading_open') builder.heading(joinLines(inline.lines), Number(parent.tag[1]), line);
      else if (grandparent?.type === 'list_item_open') builder.item(inline, line, grandparent.info !== '');
      else builder.paragraph(inline, line);
    }
  });
  return builder.document;
}
