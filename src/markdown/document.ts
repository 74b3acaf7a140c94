import { normaliseText, withPlainSpaces } from '../text/text.js';
import { type Block, type Document, DocumentBuilder, type Section } from './builder.js';
import { joinLines, readInline } from './inline.js';
import { tokenize } from './parser.js';

export { normaliseHeading } from './headings.js';
export type { Block, Document, Section };

/**
 * @example
 * parseDocument('**Root cause**\nThe index was off by one.').sections[0].heading // 'root cause'
 */
export function parseDocument(body: string): Document {
  const builder = new DocumentBuilder();
  const tokens = tokenize(withPlainSpaces(normaliseText(body)));
  let cells: string[] | undefined;
  let line = 1;
  tokens.forEach((token, at) => {
    if (token.map) line = token.map[0] + 1;
    if (token.tag === 'blockquote') builder.quoteDepth += token.nesting;
    else if (token.type === 'tr_open') cells = [];
    else if (token.type === 'tr_close' && cells) {
      builder.row(cells, line);
      cells = undefined;
    } else if (token.type === 'fence' || token.type === 'code_block')
      builder.code(token.content, line, token.info.trim());
    else if (token.type === 'html_block') builder.html(token.content, line);
    else if (token.type === 'inline') {
      const inline = readInline(token);
      const [parent, grandparent] = [tokens[at - 1], tokens[at - 2]];
      if (cells) cells.push(joinLines(inline.lines));
      // Several lines above a row of dashes are a pasted log far more often than a heading.
      else if (parent?.type === 'heading_open' && inline.lines.length < 3)
        builder.heading(joinLines(inline.lines), Number(parent.tag[1]), line);
      else if (grandparent?.type === 'list_item_open')
        builder.item(inline, line, grandparent.info !== '', grandparent.level);
      else builder.paragraph(inline, line);
    }
  });
  return builder.document;
}
