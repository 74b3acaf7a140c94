import { normaliseHeading } from '../../markdown/document.js';
import { fencedLines } from '../../markdown/fences.js';
import { isFiller } from '../../markdown/filler.js';
import type { ReportType } from '../../model/failure-report.js';
import { splitSentences } from '../../text/sentences.js';

import { type Heading, shortTitle, TEMPLATES } from './draft.js';

type Part = Heading | 'Acceptance criteria';

/** What a person wrote, sorted into the sections of its type. Nothing is added and nothing is lost. */
export interface WrittenReport {
  type: ReportType;
  title: string;
  sections: Partial<Record<Heading, string>>;
  criteria: string[];
}

const ALIASES: [RegExp, ...Part[]][] = [
  [/^(?:description|summary|problem|describe the bug)$/, 'Description'],
  [/^(?:steps|(?:steps |how )?to reproduce|repro(?:duction)?(?: steps)?)$/, 'Steps to reproduce', 'What was tried'],
  [/^expected(?: behaviou?r| results?)?$/, 'Expected', 'The goal'],
  [/^(?:actual(?: behaviou?r| results?)?|what happened|got)$/, 'Actual', 'What happened'],
  [/^(?:errors?(?: details| message| output)?|logs?|stack ?trace)$/, 'Error details', 'The signal'],
  [/^(?:environment|versions?)$/, 'Environment'],
  [/^(?:what (?:was|i) )?tried$/, 'What was tried'],
  [/^(?:the )?friction$/, 'The friction'],
  [/^(?:suggest(?:ion|ed improvement)|improvement|proposal)$/, 'Suggested improvement'],
  [/^impact$/, 'Impact'],
  [/^(?:the )?goal$/, 'The goal'],
  [/^(?:the )?gap$/, 'The gap'],
  [/^(?:the )?signal$/, 'The signal'],
  [/^(?:acceptance(?: criteria)?|done when|definition of done)$/, 'Acceptance criteria'],
];
/** Where text goes that stands under no heading. */
const MAIN_SECTION = { bug: 'Description', 'ux-friction': 'The friction', 'unmet-outcome': 'The gap' } as const;
const TYPE_WORDS: Record<string, ReportType> = {
  bug: 'bug',
  'ux-friction': 'ux-friction',
  ux: 'ux-friction',
  'unmet-outcome': 'unmet-outcome',
  gap: 'unmet-outcome',
};
const TYPE_SIGNS: [ReportType, RegExp][] = [
  ['bug', /\b(?:bug|crash\w*|errors?|exception|fail\w*|broken|throws?|panic\w*|regression|wrong|reproduce)\b/gi],
  [
    'ux-friction',
    /\b(?:confus\w+|unclear|awkward|annoying|tedious|clunky|friction|hard to|difficult|too many|unintuitive|misleading|cumbersome)\b/gi,
  ],
  [
    'unmet-outcome',
    /\b(?:goal|gap|no way to|wanted to|not (?:supported|possible|implemented)|incomplete|marked (?:as )?(?:done|complete)|never (?:finished|implemented))\b/gi,
  ],
];

const LABEL = /^(?:#{1,6} +([^\n]{1,60})$|\*\*([^*\n]{1,60})\*\*:? *|([A-Za-z ]{3,30}):(?: +|$))/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) +(?:\[[ xX]\] +)?/;
const EXPECTED_BUT_GOT = /^(?:I )?expected (.{1,200}?)[,;]? (?:but (?:I )?got|got) (.{1,200}?)\.?$/im;

export function parseReportType(word: string): ReportType | undefined {
  const name = word.toLowerCase().replace(/:$/, '').replace('_', '-');
  return Object.hasOwn(TYPE_WORDS, name) ? TYPE_WORDS[name] : undefined;
}

function inferType(text: string): ReportType {
  const counts = TYPE_SIGNS.map(([, signs]) => text.match(signs)?.length ?? 0);
  // A complaint about an "error message" names an error too, so a tie goes against `bug`.
  const best = counts.lastIndexOf(Math.max(...counts, 1));
  return TYPE_SIGNS[best]?.[0] ?? 'bug';
}

/** Whether a new sentence after `previous` belongs to the main section again. */
function isOver(part: Part, brief: boolean, previous: string): boolean {
  return (brief && !previous) || (part === 'Steps to reproduce' && (brief || /^\d+[.)] /.test(previous)));
}

function sortLines(lines: string[], inCode: Set<number>, type: ReportType): Map<Part, string[]> {
  const known: readonly Part[] = [...TEMPLATES[type].sections, 'Acceptance criteria'];
  const main = MAIN_SECTION[type];
  const parts = new Map<Part, string[]>();
  let current: Part = main;
  // A section that a `Label: text` line or a bare list opened ends with its paragraph.
  let brief = false;
  for (const [at, line] of lines.entries()) {
    let text = line;
    if (!inCode.has(at)) {
      const label = LABEL.exec(line);
      const name = normaliseHeading(label?.[1] ?? label?.[2] ?? label?.[3] ?? '');
      const [, ...options] = ALIASES.find(([pattern]) => pattern.test(name)) ?? [];
      const part = options.find((option) => known.includes(option));
      if (label && part) {
        const rest = line.slice(label[0].length);
        // In "Error: no such table" and "Version: 2.1" the label is part of what is said.
        [current, brief, text] = [part, rest !== '', rest && /^(?:error|version)$/.test(name) ? line : rest];
      } else if (label?.[1] || (label && options.length > 0)) [current, brief] = [main, false];
      else if (current === main && type === 'bug' && /^1[.)] /.test(line) && !parts.has('Steps to reproduce')) {
        [current, brief] = ['Steps to reproduce', true];
      } else if (/^[A-Z]/.test(line) && isOver(current, brief, lines[at - 1] ?? '')) {
        [current, brief, text] = [main, false, `\n${line}`];
      }
    }
    if (!parts.has(current)) parts.set(current, []);
    parts.get(current)?.push(text);
  }
  return parts;
}

function itemsOf(lines: string[]): string[] {
  const items: string[] = [];
  for (const line of lines.map((text) => text.trim()).filter(Boolean)) {
    if (LIST_ITEM.test(line) || items.length === 0) items.push(line.replace(LIST_ITEM, ''));
    else items[items.length - 1] += ` ${line}`;
  }
  return items.filter((item) => !isFiller(item));
}

function titleFrom(lines: string[], inCode: Set<number>): string {
  const isLabel = (line: string): boolean => ALIASES.some(([pattern]) => pattern.test(normaliseHeading(line)));
  const worded = lines.map((line) =>
    /[\p{L}\d]/u.test(line) && !/^\s*(?:```|~~~|<)/.test(line) && !isLabel(line) ? line : '',
  );
  const line = worded.find((text, at) => text && !inCode.has(at)) ?? worded.find(Boolean) ?? '';
  const [sentence = ''] = splitSentences(
    line
      .trim()
      .replace(/^[#> ]+|\*\*/g, '')
      .replace(LIST_ITEM, ''),
  );
  return shortTitle(sentence.replace(/[.:]$/, ''));
}

/** Takes redacted text. The title is empty where there are no words to take it from. */
export function readWrittenReport(text: string, given: { type?: ReportType; title?: string } = {}): WrittenReport {
  const type = given.type ?? inferType(`${given.title ?? ''}\n${text}`);
  const lines = text.split('\n');
  const inCode = fencedLines(text);
  const sections: WrittenReport['sections'] = {};
  let criteria: string[] = [];
  for (const [part, content] of sortLines(lines, inCode, type)) {
    const joined = content.join('\n').replace(/^\n+/, '').trimEnd();
    if (part === 'Acceptance criteria') criteria = itemsOf(content);
    else if (joined.length > 30 || !/^[_*]*(?:no response|n\/a|tbd)?[_*.]*$/i.test(joined)) sections[part] = joined;
  }
  const [, expected, actual] = (type === 'bug' && EXPECTED_BUT_GOT.exec(sections.Description ?? '')) || [];
  if (expected && actual) {
    sections.Expected ??= expected;
    sections.Actual ??= actual;
  }
  return { type, title: given.title?.trim() || titleFrom(lines, inCode), sections, criteria };
}
