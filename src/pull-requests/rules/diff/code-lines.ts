import { type CommentStyle, commentStyleOf } from '../../../languages/index.js';
import type { PatchLine } from '../../../model/patch.js';
import { memoised } from '../../../text/memo.js';
import type { DiffFile } from './diff.js';

const TRIPLE_QUOTES = /"""|'''/g;
/** `"""Sums.`, `@doc """` or `DOCS["clamp"] = """`. */
const OPENS_DOCSTRING = /^\s*(?:r?(?:"""|''')\s?\S|@\w*doc (?:~S)?"""|\S{0,60}doc\S{0,60} \+?= r?(?:"""|'''))/i;
const BLOCK_COMMENT_LINE = /^(?:\/\*|<!--|\*(?:\s|\/|$))/;

function isCommentOrBlank(text: string, { comment }: CommentStyle): boolean {
  let rest = text.trim();
  // What follows a closed comment is code.
  while (comment === '//' && BLOCK_COMMENT_LINE.test(rest)) {
    const end = rest.startsWith('<!--') ? '-->' : '*/';
    const at = rest.indexOf(end, rest.startsWith('/*') ? 2 : 0);
    rest = at === -1 ? '' : rest.slice(at + end.length).trimStart();
  }
  return rest === '' || rest.startsWith(comment);
}

/** The added and removed lines that are neither blank, nor comments, nor in a docstring that the hunk opens. */
export const changedCodeLines = memoised(({ lines = [], path }: DiffFile): PatchLine[] => {
  const style = commentStyleOf(path);
  let inDocstring = false;
  let next = 0;
  return lines.filter(({ kind, text, line }, at) => {
    if (line > next) inDocstring = false;
    next = line + 1;
    const quotes = style.hasDocstrings ? (text.match(TRIPLE_QUOTES)?.length ?? 0) : 0;
    const followsSignature = text.trim().length === 3 && lines[at - 1]?.text.endsWith(':') === true;
    const opens = quotes > 0 && (OPENS_DOCSTRING.test(text) || followsSignature);
    const isDocstring = inDocstring || opens;
    if (quotes % 2 === 1 && kind !== 'removed') inDocstring = opens && !inDocstring;
    return kind !== 'context' && !isDocstring && !isCommentOrBlank(text, style);
  });
});

/** The comments and docstrings that a file gains. */
export function addedProse(file: DiffFile): string[] {
  const code = new Set(changedCodeLines(file));
  return (file.lines ?? [])
    .filter((line) => line.kind === 'added' && !code.has(line) && /\p{L} \S/u.test(line.text))
    .map(({ text }) => text);
}
