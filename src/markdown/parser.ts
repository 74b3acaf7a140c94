import MarkdownIt from 'markdown-it';

// markdown-it is linear, but dense markup costs it microseconds a character. These bounds are far past any real body,
// and keep the worst one within the size limit to a few tens of milliseconds.
const MAX_BLOCK_TOKENS = 10_000;
const MAX_TABLE_CELLS = 3000;
export const MAX_LINES = 8000;
const MAX_INLINE_MARKS = 6000;

const INLINE_MARK = /[\\`*_~[<&]/g;

const parser = new MarkdownIt({ html: true, maxNesting: 20 });
parser.core.ruler.disable('inline');
// Links are only counted and quoted, never followed, so they need no encoding.
parser.normalizeLink = (url) => url;

// What is left becomes one code block, in which nothing is taken for prose or for a command. A table asks the
// `blockquote` rules before each row, so this ends a huge one too.
parser.block.ruler.before(
  'table',
  'overflow',
  (state, startLine, endLine, onlyAsking) => {
    if (state.tokens.length < MAX_BLOCK_TOKENS) return false;
    if (onlyAsking) return true;
    const token = state.push('code_block', 'code', 0);
    token.content = state.src.slice(state.bMarks[startLine], state.eMarks[endLine - 1]);
    token.map = [startLine, endLine];
    state.line = endLine;
    return true;
  },
  { alt: ['blockquote'] },
);

export type Token = ReturnType<typeof parser.parse>[number];

function nthIndexOf(text: string, char: string, count: number): number {
  let at = -1;
  for (let seen = 0; seen < count && (seen === 0 || at !== -1); seen++) at = text.indexOf(char, at + 1);
  return at;
}

/**
 * One row or paragraph is a single step for the parser, which the rule above cannot stop. So past the bounds a pipe no
 * longer divides cells, and a line break no longer divides lines.
 */
function bounded(markdown: string): string {
  if (markdown.length < MAX_TABLE_CELLS) return markdown;
  const defuse = (text: string, char: string, from: number, harmless: string): string => {
    const at = nthIndexOf(text, char, from);
    return at === -1 ? text : `${text.slice(0, at)}${text.slice(at).replaceAll(char, harmless)}`;
  };
  return defuse(defuse(markdown, '|', MAX_TABLE_CELLS, '¦'), '\n', MAX_LINES, ' ');
}

/** The block tokens. An `inline` token has children only where it holds markup. */
export function tokenize(markdown: string): Token[] {
  const references = {};
  const tokens = parser.parse(bounded(markdown), references);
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

/** The indexes of the lines that belong to a fenced code block, its fences included. */
export function fencedLines(markdown: string): Set<number> {
  const lines = new Set<number>();
  for (const { type, map } of tokenize(markdown)) {
    if (type === 'fence' && map) for (let at = map[0]; at < map[1]; at++) lines.add(at);
  }
  return lines;
}

/** Closes a fence or a `<pre>` that the text leaves open, which would swallow whatever is appended to it. */
export function withFencesClosed(markdown: string): string {
  const last = tokenize(`${markdown}\n\nend`).at(-1);
  if (last?.type === 'html_block') return `${markdown}\n</pre>`;
  return last?.type === 'fence' ? `${markdown}\n${last.markup}` : markdown;
}
