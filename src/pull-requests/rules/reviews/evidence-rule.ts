import type { Category } from '../../../model/categories.js';
import { SEVERITIES, type Severity } from '../../../model/finding.js';
import { clip } from '../../../text/text.js';
import type { Citation, Citations } from './citations.js';
import type { ReviewFinding } from './review.js';

/** A reviewer's finding, with the severity that its evidence supports. */
export interface WeighedFinding {
  reviewer: string;
  written: ReviewFinding;
  at: Citation;
  category: string;
  claimed: Severity;
  severity: Severity;
  /** Why the severity is not as written. */
  remarks: string[];
}

const HEDGE = /\b(?:might\s+be|could\s+potentially|appears\s+to|seems\s+like|may\s+not)\b/i;
const MILD = /^(?:low|minor|nit(?:pick)?|note|notice|hint|suggestion|trivial|information(?:al)?)$/;

const COMMAND = /`[^`\s]{1,80} [^`]{1,300}`/;
const RESULT_VERB = /print(?:s|ed)|outputs|fail(?:s|ed) with|(?:exit|report|show)(?:s|ed)|gives|gave|returned|->|→/;
const COMMAND_OUTPUT = [
  /```[^`]{8}/,
  /(?:^|[\s`])\$ [\w./-]+ ?\S/,
  /\b(?:output|stdout|stderr)(?::\s*\S| (?:is|was):? [`"])/i,
  new RegExp(`${COMMAND.source} (?:now |then |still )?(?:${RESULT_VERB.source})`, 'i'), // `npm test` prints
  /\b(?:ran|running) `[^`]{1,300}`[^`.]{0,40}(?::|`|->|→|\b(?:prints|gives|got|fails|failed|shows|returns)\b)/i,
];
const EXIT_CODE = [/\b(?:exit(?:s|ed)?(?: with)?(?: (?:code|status))?|return code)[ :=`]{1,4}\d{1,3}\b/i];
const DIFF_EXCERPT = [
  /@@ -\d/,
  /^-.*\n\+/m,
  /(?:^|`)\+ ?[a-z_][^\n]{0,200}[=;({]/im,
  /`- [^`]{0,200}[=;({]/,
  /\bdiff(?: excerpt)?:\s*[`+-]/i,
];
const STEPS = [
  /\b(?:repro(?:duce|duction)?|steps):\s*\S.{7}/is,
  /(?:^|[.!;] )(?:to reproduce(?: it| this)?,|reproduced? (?:it |this )?(?:with|by)) \S.{7}/im,
  /(?:^|\s)1[.)] \S.{0,300}\s2[.)] \S/s,
];
const EVIDENCE = [...COMMAND_OUTPUT, ...EXIT_CODE, ...DIFF_EXCERPT, ...STEPS];
/** In a field of its own, pasted output needs no introduction. */
const PASTED_OUTPUT = /\b(?:FAIL(?:ED)?|\w{0,40}(?:Error|Exception):|Traceback|panicked|\d+ fail(?:ed|ing))/;
const MAX_WEIGHED_LENGTH = 8000;

const CATEGORY_SPELLINGS = new Map<string, Category>([
  ['', 'quality'],
  ['breaking', 'breaking-change'],
  ['breaking-changes', 'breaking-change'],
  ['dependencies', 'dependency'],
  ['test', 'testing'],
  ['tests', 'testing'],
]);

function wordsOf(text: string): string {
  return (
    text
      .slice(0, 60)
      .normalize('NFKC')
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  ).join('-');
}

/** A guess at another scale never blocks, so `high` is a WARNING. */
function readSeverity(written: string): { claimed: Severity; remarks: string[] } {
  const word = wordsOf(written);
  const known = SEVERITIES.find((severity) => severity.toLowerCase() === word);
  if (known) return { claimed: known, remarks: [] };
  const claimed = MILD.test(word) ? 'INFO' : 'WARNING';
  const fault = written ? `The severity \`${clip(written.replaceAll('`', ''), 40)}\` is unknown` : 'It has no severity';
  return { claimed, remarks: [`${fault}, and is read as ${claimed}.`] };
}

export function weighedText({ location, description, evidence = '' }: ReviewFinding): string {
  return [description, evidence, location].map((part) => part.slice(0, MAX_WEIGHED_LENGTH)).join('\n');
}

function hasEvidence(written: ReviewFinding, at: Citation, citations: Citations): boolean {
  const text = weighedText(written);
  if (citations.citedLines(text, at).length > 0) return true;
  return EVIDENCE.some((form) => form.test(text)) || PASTED_OUTPUT.test(written.evidence ?? '');
}

function reasonToLower(written: ReviewFinding, at: Citation, citations: Citations): string | undefined {
  // Words inside code or quotation marks are not the reviewer's own.
  const hedge = HEDGE.exec(written.description.replace(/`[^`]*`|"[^"]*"/g, '`').replace(/[*_]/g, ''))?.[0];
  if (hedge) return `it is hedged ("${hedge.toLowerCase().replace(/\s+/g, ' ')}")`;
  if (hasEvidence(written, at, citations)) return undefined;
  if (at.absentLine) return `the file has no line ${at.absentLine}, and it gives no other evidence`;
  return 'it gives no evidence, such as a line in a changed file, command output or steps to reproduce';
}

export function weighFinding(reviewer: string, written: ReviewFinding, citations: Citations): WeighedFinding {
  const at = citations.read(written.location);
  const { claimed, remarks } = readSeverity(written.severity);
  const reason = claimed === 'INFO' ? undefined : reasonToLower(written, at, citations);
  if (reason) remarks.push(`Lowered from ${claimed} to INFO: ${reason}.`);
  const category = CATEGORY_SPELLINGS.get(wordsOf(written.category)) ?? wordsOf(written.category);
  return { reviewer, written, at, category, claimed, severity: reason ? 'INFO' : claimed, remarks };
}
