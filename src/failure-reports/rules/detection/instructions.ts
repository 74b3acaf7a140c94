import { clip } from '../../../text/text.js';
import type { Failure } from '../events.js';
import { isUtility } from './commands.js';

const QUOTE_CHARS = 200;

/** A file that tells agents what to run, or that sets up their hooks. */
export interface Guide {
  /** From the repository's root. */
  file: string;
  text: string;
  kind: 'instructions' | 'hooks';
}

export interface Mention {
  file: string;
  /** From 1. */
  line: number;
  text: string;
}

const literal = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
const asWords = (text: string): RegExp => new RegExp(`(?<![\\w-])${literal(text)}(?![\\w-]|:\\w)`);

/** How a file could name what failed, the most exact way first. */
function namesOf({ breakage, missing, command = '', program, hook, tool }: Failure): RegExp[] {
  if (breakage === 'unknown-skill') {
    const skill = literal(missing ?? '');
    const named = `(?:^|[\\s\`(])/${skill}(?![\\w/-])|\\b${skill}\\W{1,4}(?:skill|(?:sub)?agent)\\b`;
    return [new RegExp(`${named}|\\b(?:skill|agent)s?\\W{1,4}${skill}(?![\\w-])`, 'i')];
  }
  if (hook) return command ? [asWords(command), asWords(JSON.stringify(command).slice(1, -1))] : [];
  if (!command) return [asWords(tool)];
  // Instructions speak of `git commit` for many reasons, and none is why its hook fails.
  if (isUtility(program) && !missing) return [];
  const step = command.split(/&&|[|;\n]/).find((part) => part.includes(program.split(' ', 1)[0] ?? '')) ?? '';
  const words = step
    .replace(/ \d?>.*/, '')
    .trim()
    .split(' ');
  const starts = [words.length, 4, 3, 2].map((count) => words.slice(0, count).join(' '));
  const exact = starts.filter((start) => start.length > program.length).map(asWords);
  // A single word such as `make` may be prose, so it counts only as code.
  const asCode = (name: string): RegExp => new RegExp(`(?:^\\s*(?:\\$ )?|[\`/])${literal(name)}(?![\\w-])`);
  return [...exact, program.includes(' ') ? asWords(program) : asCode(program), ...(missing ? [asCode(missing)] : [])];
}

/** The line of the repository's instructions, or of a hook's settings, that names what failed. */
export function mentionOf(failure: Failure, guides: Guide[]): Mention | undefined {
  const fitting = guides.filter(({ kind }) => (kind === 'hooks') === Boolean(failure.hook));
  for (const pattern of namesOf(failure)) {
    for (const { file, text } of fitting) {
      const lines = text.split('\n');
      const at = lines.findIndex((line) => pattern.test(line));
      if (at !== -1) return { file, line: at + 1, text: clip(lines[at]?.trim() ?? '', QUOTE_CHARS) };
    }
  }
  return undefined;
}

const UNKNOWN_OPTION =
  /(?:unknown|unrecogni[sz]ed|unexpected|invalid|no such) (?:flag|option|argument)s?\W{1,3}?(-[\w-]+)/i;
const UNKNOWN_TASK =
  /missing script|script not found|no rule to make target|no task|task .{1,60} (?:not found|does not exist)/i;

/** Whether the agent tried an option or a task of its own accord, which the repository never told it to use. */
export function isGuess(failure: Failure, guides: Guide[]): boolean {
  const { headline = '', command = '' } = failure;
  const instructions = guides.filter(({ kind }) => kind === 'instructions');
  const option = UNKNOWN_OPTION.exec(headline)?.[1];
  if (option) return command.includes(option) && !instructions.some(({ text }) => asWords(option).test(text));
  return UNKNOWN_TASK.test(headline) && instructions.length > 0 && !mentionOf(failure, instructions);
}
