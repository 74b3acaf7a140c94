import { escapePattern } from '../../../text/patterns.js';
import { clip } from '../../../text/text.js';
import { isUtility } from '../calls/commands.js';
import { serverOf } from '../calls/read-failure.js';
import type { Failure } from '../events.js';

const QUOTE_CHARS = 200;

/** A file that tells agents what to run, or that sets up their hooks or their MCP servers. */
export interface Guide {
  /** From the repository's root. */
  file: string;
  text: string;
  kind: 'instructions' | 'hooks' | 'servers';
}

export interface InstructionLine {
  file: string;
  /** From 1. */
  line: number;
  text: string;
}

export const asWords = (text: string): RegExp => new RegExp(`(?<![\\w-])${escapePattern(text)}(?![\\w-]|:\\w)`);

/** A server's name as a key in JSON or TOML, or as prose gives it. */
const asServer = (name: string): RegExp =>
  new RegExp(
    `"${escapePattern(name)}": ?\\{|^\\[mcp_servers\\.${escapePattern(name)}\\]|\\b${escapePattern(name)}\\W{1,2}MCP\\b`,
    'i',
  );

/** Patterns for the ways in which a guide could name what failed, the most exact first. */
function namesOf({ breakage, missing, command = '', program, hook, tool }: Failure): RegExp[] {
  if (breakage === 'unknown-skill') {
    const skill = escapePattern(missing ?? '');
    const named = `(?:^|[\\s\`(])/${skill}(?![\\w/-])|\\b${skill}\\W{1,4}(?:skill|(?:sub)?agent)\\b`;
    return [new RegExp(`${named}|\\b(?:skill|agent)s?\\W{1,4}${skill}(?![\\w-])`, 'i')];
  }
  if (hook?.endsWith(' prompt')) return [/"type": ?"prompt"/];
  if (hook) return command ? [asWords(command), asWords(JSON.stringify(command).slice(1, -1))] : [];
  if (!command) return [asWords(tool), ...[serverOf(tool) ?? []].flat().map(asServer)];
  // Instructions mention utilities such as `git commit` for many reasons, which say nothing about this failure.
  if (isUtility(program) && !missing) return [];
  const step = command.split(/&&|[|;\n]/).find((part) => part.includes(program.split(' ', 1)[0] ?? '')) ?? '';
  const words = step
    .replace(/ \d?>.*/, '')
    .trim()
    .split(' ');
  const starts = [words.length, 4, 3, 2].map((count) => words.slice(0, count).join(' '));
  const exact = starts.filter((start) => start.length > program.length).map(asWords);
  // A single word such as `make` may be prose, so it counts only as code.
  const asCode = (name: string): RegExp => new RegExp(`(?:^\\s*(?:\\$ )?|[\`/])${escapePattern(name)}(?![\\w-])`);
  return [...exact, program.includes(' ') ? asWords(program) : asCode(program), ...(missing ? [asCode(missing)] : [])];
}

/** The line of the repository's instructions, or of a hook's or a server's settings, that names what failed. */
export function mentionOf(failure: Failure, guides: Guide[]): InstructionLine | undefined {
  const wanted = failure.hook ? ['hooks'] : failure.command ? ['instructions'] : ['instructions', 'servers'];
  const fitting = guides.filter(({ kind }) => wanted.includes(kind));
  for (const pattern of namesOf(failure)) {
    for (const { file, text } of fitting) {
      const lines = text.split('\n');
      const at = lines.findIndex((line) => pattern.test(line));
      if (at !== -1) return { file, line: at + 1, text: clip(lines[at]?.trim() ?? '', QUOTE_CHARS) };
    }
  }
  return undefined;
}
