import type { Category } from '../../../model/finding.js';
import { SEVERITIES, type Severity } from '../../../model/finding.js';
import { clip } from '../../../text/text.js';
import { wording } from '../../../text/wordings.js';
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

const HEDGE = wording(
  /\b(?:might\s+be|could\s+potentially|appears\s+to|seems\s+like|may\s+not)\b/i,
  'This might be a race.',
);
/** Other scales' words for INFO. */
const MILD = wording(/^(?:low|minor|nit(?:pick)?|note|notice|hint|suggestion|trivial|information(?:al)?)$/, 'nit');

const EVIDENCE = [
  // A command and its output.
  wording(/```[^`]{8}/, '```\nTypeError: total is not a function\n```'),
  wording(/(?:^|[\s`])\$ [\w./-]+ ?\S/, '$ npm test'),
  wording(/\b(?:output|stdout|stderr)(?::\s*\S| (?:is|was):? [`"])/i, 'Output: NaN'),
  wording(
    /`[^`\s]{1,80} [^`]{1,300}` (?:now |then |still )?(?:(?:print|exit|report|show)(?:s|ed)|outputs|fail(?:s|ed) with|gives|gave|returned|->|→)/i,
    '`node total.js` prints NaN.',
  ),
  wording(
    /\b(?:ran|running) `[^`]{1,300}`[^`.]{0,40}(?::|`|->|→|\b(?:prints|gives|got|fails|failed|shows|returns)\b)/i,
    'I ran `pytest` and got two failures.',
  ),
  wording(
    /\b(?:exit(?:s|ed)?(?: with)?(?: (?:code|status))?|return code)[ :=`]{1,4}\d{1,3}\b/i,
    'It exits with code 2.',
  ),

  // An excerpt of the diff.
  wording(/@@ -\d/, '@@ -4,2 +4,3 @@'),
  wording(/^-.*\n\+/m, '-round(total)\n+total'),
  wording(/(?:^|`)\+ ?[a-z_][^\n]{0,200}[=;({]/im, 'It adds `+ eval(input);`.'),
  wording(/`- [^`]{0,200}[=;({]/, 'It drops `- checkAccess(user);`.'),
  wording(/\bdiff(?: excerpt)?:\s*[`+-]/i, 'Diff: `timeout: 0`'),

  // Steps to reproduce.
  wording(/\b(?:repro(?:duce|duction)?|steps):\s*\S.{7}/is, 'Repro: pay with an empty cart.'),
  wording(
    /(?:^|[.!;] )(?:to reproduce(?: it| this)?,|reproduced? (?:it |this )?(?:with|by)) \S.{7}/im,
    'To reproduce it, pay with an empty cart.',
  ),
  wording(/(?:^|\s)1[.)] \S.{0,300}\s2[.)] \S/s, '1. Empty the cart. 2. Pay.'),
];
/** In a field of its own, pasted output needs no introduction. */
const PASTED_OUTPUT = wording(
  /\b(?:FAIL(?:ED)?|\w{0,40}(?:Error|Exception):|Traceback|panicked|\d+ fail(?:ed|ing))/,
  'TypeError: total is not a function',
);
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

/** A severity of another scale can only be guessed at, and a guess never blocks, so `high` is a WARNING. */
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
