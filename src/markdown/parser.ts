import MarkdownIt from 'markdown-it';

const parser = new MarkdownIt({ html: true, maxNesting: 20 });

export type Token = ReturnType<typeof parser.parse>[number];

export function tokenize(markdown: string): Token[] {
  return parser.parse(markdown, {});
}
