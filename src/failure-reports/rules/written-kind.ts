import { REPORT_TYPES, type ReportType } from '../../model/failure-report.js';
import { anyOf } from '../../text/patterns.js';

/** What a person may call a report. An enhancement is an `unmet-outcome` with a label of its own. */
export const WRITTEN_KINDS = [...REPORT_TYPES, 'enhancement'] as const;
export type WrittenKind = (typeof WRITTEN_KINDS)[number];

export const typeOf = (kind: WrittenKind): ReportType => (kind === 'enhancement' ? 'unmet-outcome' : kind);

const NAMES: [WrittenKind, RegExp][] = [
  ['bug', /^(?:bug(?:-report)?|defect)$/],
  ['ux-friction', /^(?:ux(?:-friction)?|friction|usability)$/],
  ['unmet-outcome', /^(?:unmet-outcome|gap)$/],
  ['enhancement', /^(?:enhancement|feature(?:-request)?|feat|improvement|idea|suggestion|proposal|wish)$/],
];

export function parseKind(word: string): WrittenKind | undefined {
  const name = word.toLowerCase().replace(/:$/, '').replace(/[_ ]/, '-');
  return NAMES.find(([, names]) => names.test(name))?.[0];
}

const SIGNS: [WrittenKind, RegExp][] = [
  ['bug', /\b(?:bug|crash\w*|errors?|exception|fail\w*|broken|throws?|panic\w*|regression|wrong|reproduce)\b/gi],
  [
    'ux-friction',
    anyOf(
      /\b(?:confus\w+|unclear|awkward|annoying|tedious|clunky|friction|unintuitive|misleading|cumbersome)\b/g,
      /\b(?:hard to|difficult|too many)\b/,
    ),
  ],
  [
    'unmet-outcome',
    anyOf(
      /\b(?:goal|the gap(?=:|$)|no way to|wanted to|not (?:supported|possible|implemented)|incomplete)\b/gm,
      /\b(?:marked (?:as )?(?:done|complete)|never (?:finished|implemented))\b/,
    ),
  ],
];

const NEW_THING = /(?:add|allow|support|provide|offer|expose|introduce|implement|let|enable|make it possible)/;
const WISH = anyOf(
  /(?:\bwould|\bwill|['’]d) be (?:\w+ ){0,2}(?:great|nice|good|useful|helpful|handy|cool|awesome|neat|better|easier)/,
  /\bwouldn['’]t it be\b|\bit would help\b|\bnice to have\b|\bwould be (?:welcome|appreciated)/,
  /(?:\bwould|['’]d) (?:really |also )?(?:like|love|prefer|appreciate)\b(?! to report)/, // I'd love a dark theme
  /\b(?:I|we) (?:wish|propose|suggest|(?:want|need) (?:an?|to be able|the (?:option|ability)))\b/,
  /^(?:I|we) (?:want|need) (?!to (?:report|know)|help)|^make (?:the )?(?:\S+ ){1,4}(?:\w+[ai]ble|optional)\b/,
  /^(?:missing|needs?) (?:an? )?(?:option|setting|flag|way|support) (?:to|for)\b/,
  /^(?:can|could|should) (?:we|you) (?:please |also )?(?:have|get|make|show|add|support|allow|offer|provide)\b/,
  /^(?:how|what) about\b|^any (?:chance|plans?)\b|^(?:is|would) it (?:be )?possible to\b/,
  /\bshould (?:also )?(?:be able to|be possible to|be an? (?:option|way|setting)|support|offer|have an? )/,
  /^(?:feature request|feature idea|(?:the )?(?:ability|option|way) to|support for)\b|^as an? .{1,40}\bI want\b/,
  new RegExp(`^(?:please |let['’]s |(?:maybe )?we (?:should|could) |consider )?${NEW_THING.source}(?:ing)? `),
);
/** Some bugs sound like wishes: "Add to cart does nothing", "It would be great if it didn't crash". */
const MALFUNCTION = anyOf(
  /\b(?:crash(?:es|ed|ing)?|fails|failed|broken|breaks|throws|panics|hangs|freezes|regression|fix(?:ed)?)\b(?! \w+s\b)/,
  /\b(?:does nothing|(?:does not|doesn['’]t|not|stopped) work|no longer)|\bbut (?:I |it |we )?(?:can|do|get|got)/,
  /^\w+ (?:\w+ ){0,3}(?:button|link|form|page|dialog|menu) (?:is|was|has|does|\w+s)\b/,
);

/** A wish shows in how a report opens. Further down, "it would be nice" is as often a remark on a bug. */
function isWish(openings: string[]): boolean {
  const at = openings.findIndex((sentence) => WISH.test(sentence));
  return at !== -1 && !openings.slice(0, at + 1).some((sentence) => MALFUNCTION.test(sentence));
}

/** `openings` are the title and the first sentences. */
export function inferKind(openings: string[], text: string): WrittenKind {
  const counts = SIGNS.map(([, signs]) => text.match(signs)?.length ?? 0);
  const isComplaint = counts.some((count) => count > 0);
  if (isWish(isComplaint ? openings.slice(0, 1) : openings)) return 'enhancement';
  // A complaint about an "error message" names an error too, so a tie goes against `bug`.
  return SIGNS[counts.lastIndexOf(Math.max(...counts, 1))]?.[0] ?? 'bug';
}
