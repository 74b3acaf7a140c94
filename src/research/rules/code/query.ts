import type { Issue } from '../../../model/issue.js';
import type { BodyLine } from '../body-lines.js';
import { COMMON_WORDS, isTelling, nameParts } from '../words.js';
import { linesAboutCode } from './clues.js';

/** A word of an issue, or a whole name such as `flushRows`, to look for in files. */
export interface QueryTerm {
  /** In lower case and without underscores. A word comes with its inflections. */
  spellings: string[];
  weight: number;
  /** It is in the title, and is not a common word such as "error". */
  isSubject: boolean;
}

const LINE_WEIGHTS = { title: 3, prose: 1, error: 1, code: 1, frame: 0.5, boilerplate: 0 };
/** A word this far into the issue counts half. */
const HALF_WEIGHT_AT_WORD = 200;
/** Each repetition of a word adds less than the one before. */
const REPETITION_EXPONENT = 0.6;
const MAX_TERMS = 200;
const MAX_TITLE_CHARS = 256;

const NAME = /\b[A-Za-z_]\w{1,59}\b/g;
const LINK = /https?:\/\/\S+/g;
const ENDING = /(?<=...)(?:ing|ed|ers?|es|e|(?<!s)s)$/;
const ENDINGS = ['', 'e', 's', 'es', 'ed', 'ing', 'er', 'ers'];

/** `flushRows` gives itself, "flush" and "rows". */
function termsIn(text: string): { root: string; spellings: string[] }[] {
  return (text.replace(LINK, ' ').match(NAME) ?? []).flatMap((name) => {
    const parts = nameParts(name);
    const words = parts
      .filter((part) => isTelling(part) && !/^\d/.test(part))
      .map((word) => word.replace(ENDING, ''))
      .map((root) => ({ root, spellings: root.length < 3 ? [root] : ENDINGS.map((ending) => root + ending) }));
    const whole = parts.join('');
    return parts.length > 1 ? [{ root: whole, spellings: [whole] }, ...words] : words;
  });
}

const COMMON_ROOTS = new Set(termsIn(COMMON_WORDS).map(({ root }) => root));

/** What to look for, the weightiest first. */
export function queryOf({ title, body }: Pick<Issue, 'title' | 'body'>): QueryTerm[] {
  const terms = new Map<string, QueryTerm>();
  const lines: { kind: BodyLine['kind'] | 'title'; text: string }[] = [
    { kind: 'title', text: title.slice(0, MAX_TITLE_CHARS) },
    ...linesAboutCode(body),
  ];
  let position = 0;
  for (const { kind, text } of lines) {
    for (const { root, spellings } of termsIn(text)) {
      const term = terms.get(root) ?? { spellings, weight: 0, isSubject: kind === 'title' && !COMMON_ROOTS.has(root) };
      term.weight += LINE_WEIGHTS[kind] / (1 + position++ / HALF_WEIGHT_AT_WORD);
      terms.set(root, term);
    }
  }
  return [...terms.values()]
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MAX_TERMS)
    .map((term) => ({ ...term, weight: term.weight ** REPETITION_EXPONENT }));
}
