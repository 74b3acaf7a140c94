import { tokenize } from './parser.js';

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
