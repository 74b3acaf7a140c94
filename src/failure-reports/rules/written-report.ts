import { normaliseHeading } from '../../markdown/document.js';
import { isFiller } from '../../markdown/filler.js';
import { fencedLines } from '../../markdown/parser.js';
import { splitSentences } from '../../text/sentences.js';
import { anyWordingExactly, type Wording, wording, wordingTable } from '../../text/wordings.js';
import { type Heading, shortTitle, TEMPLATES } from './draft.js';
import { withoutSmallTalk } from './small-talk.js';
import { inferKind, typeOf, type WrittenKind } from './written-kind.js';

type Part = Heading | 'Acceptance criteria';

/** What a person wrote, sorted into the sections of its type. Nothing is added and nothing is lost. */
export interface WrittenReport {
  kind: WrittenKind;
  title: string;
  sections: Partial<Record<Heading, string>>;
  criteria: string[];
}

/** The headings that people write, and the sections that each may stand for. The report's type decides which. */
const ALIASES = wordingTable<Wording & { parts: Part[] }>(
  { parts: ['Description'], pattern: /^(?:description|summary|problem|describe the bug)$/, example: 'summary' },
  {
    parts: ['Steps to reproduce', 'What was tried'],
    pattern: /^(?:steps|(?:steps |how )?to reproduce|repro(?:duction)?(?: steps)?)$/,
    example: 'how to reproduce',
  },
  { parts: ['Expected', 'The goal'], pattern: /^expected(?: behaviou?r| results?)?$/, example: 'expected result' },
  {
    parts: ['Actual', 'What happened'],
    pattern: /^(?:actual(?: behaviou?r| results?)?|what happened|got)$/,
    example: 'what happened',
  },
  {
    parts: ['Error details', 'The signal'],
    pattern: /^(?:errors?(?: details| message| output)?|logs?|stack ?trace)$/,
    example: 'stack trace',
  },
  { parts: ['Environment'], pattern: /^(?:environment|versions?)$/, example: 'version' },
  { parts: ['What was tried'], pattern: /^(?:what (?:was|i) )?tried$/, example: 'what i tried' },
  { parts: ['The friction'], pattern: /^(?:the )?friction$/, example: 'friction' },
  {
    parts: ['Suggested improvement'],
    pattern: /^(?:suggest(?:ion|ed improvement)|improvement|proposal)$/,
    example: 'suggestion',
  },
  { parts: ['Impact'], pattern: /^impact$/, example: 'impact' },
  { parts: ['The goal'], pattern: /^(?:the )?goal$/, example: 'goal' },
  { parts: ['The gap'], pattern: /^(?:the )?gap$/, example: 'gap' },
  { parts: ['The signal'], pattern: /^(?:the )?signal$/, example: 'signal' },
  {
    parts: ['Acceptance criteria'],
    pattern: /^(?:acceptance(?: criteria)?|done when|definition of done)$/,
    example: 'done when',
  },
);
/** Where text goes that stands under no heading. */
const MAIN_SECTION = {
  bug: 'Description',
  'ux-friction': 'The friction',
  'unmet-outcome': 'The gap',
  enhancement: 'The goal',
} as const;

const LABEL = /^(?:#{1,6} +([^\n]{1,60})$|\*\*([^*\n]{1,60})\*\*:? *|([A-Za-z ]{3,30}):(?: +|$))/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) +(?:\[[ xX]\] +)?/;
/** A fence, a tag, an image, a bare link, or the line that introduces a quote. */
const NO_SENTENCE = anyWordingExactly(
  { pattern: /^(?:```|~~~|<|!\[|https?:\S+$)/, example: '![screenshot](cart.png)' },
  { pattern: /(?:wrote|said):$/, example: 'On Monday, the reviewer wrote:' },
);
const OPENING_LINES = 10;
const OPENING_SENTENCES = 3;
const EXPECTED_BUT_GOT = wording(
  /^(?:I )?expected (.{1,200}?)[,;]? (?:but (?:I )?got|got) (.{1,200}?)\.?$/im,
  'I expected 6, but got 2.',
);
const LEFT_EMPTY = wording(/^[_*]*(?:no response|n\/a|tbd)?[_*.]*$/i, '_No response_');

/** Whether a new sentence after `previous` belongs to the main section again. */
function isOver(part: Part, brief: boolean, previous: string): boolean {
  return (brief && !previous) || (part === 'Steps to reproduce' && (brief || /^\d+[.)] /.test(previous)));
}

function sortLines(lines: string[], inCode: Set<number>, kind: WrittenKind): Map<Part, string[]> {
  const known: readonly Part[] = [...TEMPLATES[typeOf(kind)].sections, 'Acceptance criteria'];
  const main = MAIN_SECTION[kind];
  const parts = new Map<Part, string[]>();
  let current: Part = main;
  // A section that a `Label: text` line or a bare list opened ends with its paragraph.
  let brief = false;
  for (const [at, line] of lines.entries()) {
    let text = line;
    if (!inCode.has(at)) {
      const label = LABEL.exec(line);
      const name = normaliseHeading(label?.[1] ?? label?.[2] ?? label?.[3] ?? '');
      const options = ALIASES.find(({ pattern }) => pattern.test(name))?.parts ?? [];
      const part = options.find((option) => known.includes(option));
      if (label && part) {
        const rest = line.slice(label[0].length);
        // In "Error: no such table" and "Version: 2.1" the label is part of what is said.
        [current, brief, text] = [part, rest !== '', rest && /^(?:error|version)$/.test(name) ? line : rest];
      } else if (label?.[1] || (label && options.length > 0)) [current, brief] = [main, false];
      else if (kind === 'bug' && /^Version v?\d/.test(line)) [current, brief] = ['Environment', true];
      else if (current === main && kind === 'bug' && /^1[.)] /.test(line) && !parts.has('Steps to reproduce')) {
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

/** The first sentences that say something: of the prose where there is any, and else of the code. */
function openingSentences(lines: string[], inCode: Set<number>): string[] {
  const isLabel = (line: string): boolean => ALIASES.some(({ pattern }) => pattern.test(normaliseHeading(line)));
  const hasWords = (line: string): boolean => /[\p{L}\d]/u.test(line) && !NO_SENTENCE.test(line) && !isLabel(line);
  const bare = lines.map((line) => line.replace(/^[#>\s]+|\*\*/g, '').replace(LIST_ITEM, ''));
  const prose = bare.filter((line, at) => !inCode.has(at) && hasWords(line)).slice(0, OPENING_LINES);
  const sentences = prose.map(withoutSmallTalk).flatMap(splitSentences);
  const code = bare.filter((line, at) => inCode.has(at) && hasWords(line)).slice(0, 1);
  return (sentences.length > 0 ? sentences : code).slice(0, OPENING_SENTENCES);
}

/** Takes redacted text. The title is empty where there are no words to take it from. */
export function readWrittenReport(text: string, given: { kind?: WrittenKind; title?: string } = {}): WrittenReport {
  const lines = text.split('\n');
  const inCode = fencedLines(text);
  const openings = [given.title?.trim() ?? '', ...openingSentences(lines, inCode)].filter(Boolean);
  const kind = given.kind ?? inferKind(openings, `${given.title ?? ''}\n${text}`);
  const sections: WrittenReport['sections'] = {};
  let criteria: string[] = [];
  for (const [part, content] of sortLines(lines, inCode, kind)) {
    const joined = content.join('\n').replace(/^\n+/, '').trimEnd();
    if (part === 'Acceptance criteria') criteria = itemsOf(content);
    else if (joined.length > 30 || !LEFT_EMPTY.test(joined)) sections[part] = joined;
  }
  const [, expected, actual] = (kind === 'bug' && EXPECTED_BUT_GOT.exec(sections.Description ?? '')) || [];
  if (expected && actual) {
    sections.Expected ??= expected;
    sections.Actual ??= actual;
  }
  const title = given.title?.trim() || shortTitle((openings[0] ?? '').replace(/[.:]$/, ''));
  return { kind, title, sections, criteria };
}
