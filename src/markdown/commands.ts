import { normaliseText } from '../text/text.js';
import { MAX_LINES, tokenize } from './parser.js';

export interface CommandLine {
  /** Lower case, without the slash. */
  name: string;
  /** The rest of its line. */
  args: string;
  /** Counted from 0. */
  line: number;
  /** Every line after it, as written. */
  following: string;
}

const COMMAND = /^ {0,3}\/([a-z][a-z-]*)(?:[ \t]+(.*))?$/i;
const CODE_BLOCKS = ['fence', 'code_block'];
const INERT_SPANS =
  /(`+)(?:[^`\n]|\n(?!\n))+\1|<!--[\s\S]*?(?:-->|$)|<(pre|code|blockquote)\b[\s\S]*?(?:<\/\2>|$)|`+/gi;

function maskedLines(text: string, inertBlocks: string[]): string[] {
  const live = text.split('\n', MAX_LINES);
  for (const { type, map } of tokenize(text)) {
    if (map && inertBlocks.includes(type)) live.fill('', map[0], map[1]);
  }
  return live
    .join('\n')
    .replace(INERT_SPANS, (span) => span.replace(/[^\n]/g, '_'))
    .split('\n');
}

/** The lines of normalised text, with code and HTML comments blanked out. What is left keeps its place. */
export const withoutCode = (text: string): string[] => maskedLines(text, CODE_BLOCKS);

/** The slash commands that start a line outside code, quotes and HTML comments. */
export function findCommands(body: string): CommandLine[] {
  const text = normaliseText(body);
  if (!/^ {0,3}\//m.test(text)) return [];
  const lines = text.split('\n');
  return maskedLines(text, [...CODE_BLOCKS, 'blockquote_open']).flatMap((line, at): CommandLine[] => {
    const match = COMMAND.test(line) ? COMMAND.exec(lines[at] ?? '') : null;
    if (!match) return [];
    return [
      {
        name: (match[1] ?? '').toLowerCase(),
        args: (match[2] ?? '').trim(),
        line: at,
        // Joined on demand, or a comment made of commands would cost quadratic time.
        get following() {
          return lines.slice(at + 1).join('\n');
        },
      },
    ];
  });
}
