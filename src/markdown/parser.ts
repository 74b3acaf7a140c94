import MarkdownIt from 'markdown-it';

// markdown-it is linear, but dense markup costs it microseconds a character. These bounds are far past any real body,
// and keep the worst one within the size limit to a few tens of milliseconds.
const MAX_BLOCK_TOKENS = 12_000;
const MAX_TABLE_CELLS = 4000;
const MAX_INLINE_MARKS = 6000;

const INLINE_MARK = /[\\`*_~[<&]/g;

const parser = new MarkdownIt({ html: true, maxNesting: 20 });
parser.core.ruler.disable('inline');
// Links are only counted and quoted, never followed, so they need no encoding.
parser.normalizeLink = (url) => url;

// What is left becomes one code block, in which nothing is taken for prose or for a command.
parser.block.ruler.before('table', 'overflow', (state, startLine, endLine) => {
  if (state.tokens.length < MAX_BLOCK_TOKENS) return false;
  const token = state.push('code_block', 'code', 0);
  token.content = state.src.slice(state.bMarks[startLine], state.eMarks[endLine - 1]);
  token.map = [startLine, endLine];
  state.line = endLine;
  return true;
});

export type Token = ReturnType<typeof parser.parse>[number];

/** One table is a single step for the parser, so past the bound a pipe no longer divides cells. */
function boundTables(markdown: string): string {
  let pipes = 0;
  for (let at = markdown.indexOf('|'); at !== -1; at = markdown.indexOf('|', at + 1)) {
    if (++pipes > MAX_TABLE_CELLS) return `${markdown.slice(0, at)}${markdown.slice(at).replaceAll('|', '¦')}`;
  }
  return markdown;
}

/** The block tokens. An `inline` token has children only where it holds markup. */
export function tokenize(markdown: string): Token[] {
  const references = {};
  const tokens = parser.parse(boundTables(markdown), references);
  let marks = 0;
  for (const token of tokens) {
    if (token.type !== 'inline') continue;
    const own = token.content.match(INLINE_MARK)?.length ?? 0;
    token.children = null;
    if (own === 0 || marks + own > MAX_INLINE_MARKS) continue;
    marks += own;
    token.children = [];
    parser.inline.parse(token.content, parser, references, token.children);
  }
  return tokens;
}
