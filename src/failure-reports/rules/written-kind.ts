import { REPORT_TYPES, type ReportType } from '../../model/failure-report.js';
import { anyWording, type Wording, wordingTable } from '../../text/wordings.js';

/** What a person may call a report. An enhancement is an `unmet-outcome` with a label of its own. */
export const WRITTEN_KINDS = [...REPORT_TYPES, 'enhancement'] as const;
export type WrittenKind = (typeof WRITTEN_KINDS)[number];

export const typeOf = (kind: WrittenKind): ReportType => (kind === 'enhancement' ? 'unmet-outcome' : kind);

const NAMES = wordingTable<Wording & { kind: WrittenKind }>(
  { kind: 'bug', pattern: /^(?:bug(?:-report)?|defect)$/, example: 'defect' },
  { kind: 'ux-friction', pattern: /^(?:ux(?:-friction)?|friction|usability)$/, example: 'usability' },
  { kind: 'unmet-outcome', pattern: /^(?:unmet-outcome|gap)$/, example: 'gap' },
  {
    kind: 'enhancement',
    pattern: /^(?:enhancement|feature(?:-request)?|feat|improvement|idea|suggestion|proposal|wish)$/,
    example: 'feature-request',
  },
);

export function parseKind(word: string): WrittenKind | undefined {
  const name = word.toLowerCase().replace(/:$/, '').replace(/[_ ]/, '-');
  return NAMES.find(({ pattern }) => pattern.test(name))?.kind;
}

const SIGNS: [WrittenKind, RegExp][] = [
  [
    'bug',
    anyWording({
      pattern: /\b(?:bug|crash\w*|errors?|exception|fail\w*|broken|throws?|panic\w*|regression|wrong|reproduce)\b/g,
      example: 'Export crashes',
    }),
  ],
  [
    'ux-friction',
    anyWording(
      {
        pattern:
          /\b(?:confus\w+|unclear|awkward|annoying|tedious|clunky|friction|unintuitive|misleading|cumbersome)\b/g,
        example: 'The menu is confusing',
      },
      { pattern: /\b(?:hard to|difficult|too many)\b/, example: 'It takes too many clicks' },
    ),
  ],
  [
    'unmet-outcome',
    anyWording(
      {
        pattern: /\b(?:goal|the gap(?=:|$)|no way to|wanted to|not (?:supported|possible|implemented)|incomplete)\b/gm,
        example: 'There is no way to export',
      },
      {
        pattern: /\b(?:marked (?:as )?(?:done|complete)|never (?:finished|implemented))\b/,
        example: 'Export was marked as done',
      },
    ),
  ],
];

const NEW_THING = /(?:add|allow|support|provide|offer|expose|introduce|implement|let|enable|make it possible)/;
const WISH = anyWording(
  {
    pattern:
      /(?:\bwould|\bwill|['’]d) be (?:\w+ ){0,2}(?:great|nice|good|useful|helpful|handy|cool|awesome|neat|better|easier)/,
    example: 'It would be great to export',
  },
  { pattern: /\bwouldn['’]t it be\b/, example: "Wouldn't it be faster to cache this?" },
  { pattern: /\bit would help\b/, example: 'It would help to see totals' },
  { pattern: /\bnice to have\b/, example: 'Nice to have: a dark theme' },
  { pattern: /\bwould be (?:welcome|appreciated)/, example: 'A dark theme would be welcome' },
  {
    pattern: /(?:\bwould|['’]d) (?:really |also )?(?:like|love|prefer|appreciate)\b(?! to report)/,
    example: "I'd love a dark theme",
  },
  {
    pattern: /\b(?:I|we) (?:wish|propose|suggest|(?:want|need) (?:an?|to be able|the (?:option|ability)))\b/,
    example: 'I propose a dark theme',
  },
  { pattern: /^(?:I|we) (?:want|need) (?!to (?:report|know)|help)/, example: 'We need totals per month' },
  { pattern: /^make (?:the )?(?:\S+ ){1,4}(?:\w+[ai]ble|optional)\b/, example: 'Make the port configurable' },
  {
    pattern: /^(?:missing|needs?) (?:an? )?(?:option|setting|flag|way|support) (?:to|for)\b/,
    example: 'Missing option to sort',
  },
  {
    pattern:
      /^(?:can|could|should) (?:we|you) (?:please |also )?(?:have|get|make|show|add|support|allow|offer|provide)\b/,
    example: 'Can we have a dark theme?',
  },
  { pattern: /^(?:how|what) about\b/, example: 'How about a dark theme?' },
  { pattern: /^any (?:chance|plans?)\b/, example: 'Any plans for a dark theme?' },
  { pattern: /^(?:is|would) it (?:be )?possible to\b/, example: 'Is it possible to sort?' },
  {
    pattern: /\bshould (?:also )?(?:be able to|be possible to|be an? (?:option|way|setting)|support|offer|have an? )/,
    example: 'Export should support Excel',
  },
  {
    pattern: /^(?:feature request|feature idea|(?:the )?(?:ability|option|way) to)\b/,
    example: 'Option to sort by date',
  },
  { pattern: /^as an? .{1,40}\bI want\b/, example: 'As a buyer I want receipts' },
  {
    pattern: new RegExp(
      `^(?:please |let['’]s |(?:maybe )?we (?:should|could) |consider )?${NEW_THING.source}(?:ing)? `,
    ),
    example: 'Please add a dark theme',
  },
);
/** With one of these, a sentence that sounds like a wish reports a bug. */
const MALFUNCTION = anyWording(
  {
    pattern:
      /\b(?:crash(?:es|ed|ing)?|fails|failed|broken|breaks|throws|panics|hangs|freezes|regression|fix(?:ed)?)\b(?! \w+s\b)/,
    example: "It would be great if it didn't crash",
  },
  {
    pattern: /\b(?:does nothing|(?:does not|doesn['’]t|not|stopped) work|no longer)/,
    example: 'Add to cart does nothing',
  },
  { pattern: /\bbut (?:I |it |we )?(?:can|do|get|got)/, example: 'I want to pay, but I get a blank page' },
  {
    pattern: /^\w+ (?:\w+ ){0,3}(?:button|link|form|page|dialog|menu) (?:is|was|has|does|\w+s)\b/,
    example: 'Add user button is grey',
  },
);

/** Only the opening of a report can make it a wish. Further down, "it would be nice" is often a remark on a bug. */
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
