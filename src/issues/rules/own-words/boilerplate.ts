import { normaliseHeading, usualRole } from '../../../markdown/headings.js';
import type { IssueTemplate, Recurs } from '../../../model/issue-template.js';
import { memoised } from '../../../text/memo.js';
import { anyWordingExactly, wording } from '../../../text/wordings.js';
import { hasVersionNumber } from '../asks/versions.js';

// Lines are blanked and not removed, so that a finding's line number still fits the body.

const FENCE = /^(?:```|~~~)/;
const BOX = /^[-*+] \[[ xX]\] /;
const LAYOUT = anyWordingExactly(
  { pattern: /^#{1,6} /, example: '## Steps' },
  { pattern: /^[-=]{3,}$/, example: '-----' },
  { pattern: /^(\*\*|__).+\1:?$/, example: '**Steps**' },
  { pattern: /^.{1,40}:$/, example: 'Steps to reproduce:' },
  { pattern: /<\/?(?:details|summary)/, example: '<details>' },
  { pattern: /\|/, example: '| OS | Version |' },
);
const ERROR = wording(/(?:error|exception|traceback|panic|fatal|fail)/i, 'fatal: bad object HEAD');
const SPEAKS_TO_AUTHOR = wording(/\b(?:please|your?|if)\b/i, 'If there is an error, please paste it');
/** A ticked box this short, such as "Bug" or "Linux", is an answer. Longer ones are pledges. */
const SHORT_CHOICE = /^[-*+] \[[xX]\](?: \S+){1,3}$/;

const LONGEST_PICK = 3;

const keyOf = (line: string): string => line.normalize().trim().replace(BOX, '').replace(/\s+/g, ' ').toLowerCase();

const templateLines = memoised(
  (templates: readonly IssueTemplate[]) => new Set(templates.flatMap(({ lines }) => lines.map(keyOf))),
);

/** Headings, tables, choices and the ends of comments are kept, since the rest of the body is parsed by them. */
function isStructure(line: string): boolean {
  if (LAYOUT.test(line) || SHORT_CHOICE.test(line) || line.includes('<!--') !== line.includes('-->')) return true;
  return line.length < 30 && usualRole(normaliseHeading(line)) !== undefined;
}

/** Keep a version, an error or a choice from a list even if many issues have it: it is still the author's answer. */
function isSharedFact(line: string): boolean {
  if (line.split(' ').length <= LONGEST_PICK) return true;
  return hasVersionNumber(line) || (ERROR.test(line) && !SPEAKS_TO_AUTHOR.test(line));
}

/** The body without the lines that a template, or a tool that many reporters use, put there. */
export function withoutBoilerplate(body: string, templates: readonly IssueTemplate[], recurs?: Recurs): string {
  if (templates.length === 0 && !recurs) return body;
  const fromTemplates = templateLines(templates);
  let inCode = false;
  const keep = (line: string): boolean => {
    if (FENCE.test(line)) inCode = !inCode;
    if (line === '' || FENCE.test(line)) return true;
    if (fromTemplates.size > 0 && fromTemplates.has(keyOf(line))) return !inCode && isStructure(line);
    // Real programs share lines too, so code that recurs is judged as a whole block, later.
    return inCode || !recurs?.(line) || isStructure(line) || isSharedFact(line);
  };
  return body
    .split('\n')
    .map((line) => (keep(line.trim()) ? line : ''))
    .join('\n');
}

/** Whether a code block is the same in many issues, and no error that they all met. */
export function isRecurringCode(code: string, recurs: Recurs): boolean {
  const lines = code.split('\n', 200).filter((line) => line.trim());
  return lines.length >= 3 && lines.filter(recurs).length >= 0.9 * lines.length && !ERROR.test(lines[0] ?? '');
}
