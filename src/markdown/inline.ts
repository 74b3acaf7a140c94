import type { Token } from './parser.js';

export interface InlineLine {
  text: string;
  /** How much of its start is bold. */
  bold: number;
}

export interface Inline {
  lines: InlineLine[];
  links: string[];
  images: number;
}

export function withoutComments(html: string): string {
  return html.includes('<!--') ? html.replace(/<!--[\s\S]*?(?:-->|$)/g, '') : html;
}

function readTag(html: string): { name: string; nesting: number } {
  const [, slash, name = ''] = /^<(\/?)([a-z]+)/i.exec(html) ?? [];
  return { name: name.toLowerCase(), nesting: slash ? -1 : 1 };
}

/** The lines of a paragraph, heading or cell, without their markup. Inline code keeps its backticks. */
export function readInline({ children, content }: Token): Inline {
  if (!children) {
    const lines = withoutComments(content).split('\n');
    return { lines: lines.map((text) => ({ text, bold: 0 })), links: [], images: 0 };
  }
  let line: InlineLine = { text: '', bold: 0 };
  const inline: Inline = { lines: [line], links: [], images: 0 };
  let strong = 0;
  for (const child of children) {
    const { name, nesting } =
      child.type === 'html_inline' ? readTag(child.content) : { name: child.tag, nesting: child.nesting };
    if (child.type === 'softbreak' || child.type === 'hardbreak') {
      line = { text: '', bold: 0 };
      inline.lines.push(line);
    } else if (child.type === 'text' || child.type === 'text_special' || child.type === 'code_inline') {
      const leads = strong > 0 && line.text.length < 200 && !/[\p{L}`]/u.test(line.text.slice(line.bold));
      line.text += child.type === 'code_inline' ? `\`${child.content}\`` : child.content;
      if (leads) line.bold = line.text.length;
    } else if (name === 'strong' || name === 'b') strong += nesting;
    else if (name === 'code') line.text += '`';
    else if (name === 'br') line.text += ' ';
    else if (name === 'img' || (name === 'video' && nesting > 0)) inline.images++;
    else if (child.type === 'link_open') inline.links.push(String(child.attrGet('href') ?? ''));
  }
  return inline;
}

/** Chinese and Japanese have no blanks, so a wrapped line joins without one. */
const JOINS_TIGHT = /[\u3000-\u9fff\uff00-\uffef]/;

export function joinLines(lines: readonly InlineLine[]): string {
  let joined = '';
  let last = '';
  for (const line of lines) {
    const text = line.text.trim();
    if (!text) continue;
    joined += !joined || (JOINS_TIGHT.test(last) && JOINS_TIGHT.test(text.charAt(0))) ? text : ` ${text}`;
    last = text.slice(-1);
  }
  return joined;
}
