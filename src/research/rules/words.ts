import { stem } from '../../text/stem.js';

export const COMMON_WORDS = `actual add allow app behavior behaviour broken bug change click crash error expected fail
  failure feature file fix happen improve issue make missing need new open option page please problem reproduce request
  result run see show step support try update use user using version want way work wrong`;

/** What shells and runtimes say of very different faults. Only the name beside it tells one from another. */
export const STOCK_ERRORS = [
  'command not found',
  'Error: Cannot find module',
  'ModuleNotFoundError: No module named',
  'Error: ENOENT: no such file or directory',
  'Error: EACCES: permission denied',
  'Error: Command failed with exit code',
  'Error: Process completed with exit code',
  'Uncaught TypeError: Cannot read properties of undefined (reading',
  'is not a function',
  "AttributeError: 'NoneType' object has no attribute",
  'Segmentation fault (core dumped)',
  'Internal Server Error',
  'IndexError: list index out of range',
  'index out of bounds: the len is but the index is',
  'assertion failed: (left == right)',
  'called Option::unwrap() on a None value',
  'java.lang.NullPointerException',
];

const STOP_WORDS = new Set(
  `about after all also am an and any are as at be because been before being but by can cannot could did do does doesn
  don for from get gets got had has have here how if in into is isn it its just like ll may me might more my no not of
  on one only or other our out re same should so some such than that the their them then there these they this those to
  too up us ve very was we were what when where which while who why will with won would you your`.split(/\s+/),
);

const MAX_WORD_CHARS = 60;
const STEM_CHARS = 6;

const WORD = /[\p{L}\p{M}\d_]+/gu;
const UNSPACED = /([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー]+)/u;
const ADDRESS_OR_HASH = /^0x|^(?=.*\d)[\da-f]{7,}$/;
const NAME_PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\d+/gu;
/** What is left of a suffix once a word is stemmed. */
const DERIVATION = /(?<=...)(?:at|ion|ly|er|ment|abl)$/;

/** For a search, `parses`, `parser` and `parsing` are one word. */
function searchTerm(word: string): string {
  return stem(word)
    .replace(DERIVATION, '')
    .replace(/(?<=...)e$/, '')
    .replace(/(?<=..)(.)\1$/, '$1')
    .slice(0, STEM_CHARS);
}

export const isTelling = (word: string): boolean => word.length > 1 && !STOP_WORDS.has(word);

/** The parts of `parseHTTPHeader` or `max_retry_count`, in lower case. */
export function nameParts(name: string): string[] {
  return (name.match(NAME_PART) ?? []).map((part) => part.toLowerCase());
}

function termsOfWord(word: string): string[] {
  const lower = word.toLowerCase();
  if (word.length > MAX_WORD_CHARS || !isTelling(lower) || ADDRESS_OR_HASH.test(lower)) return [];
  if (/^\d+$/.test(word)) return [word];
  const parts = /^[A-Za-z][a-z]*$/.test(word) ? [] : nameParts(word);
  if (parts.length < 2) return [searchTerm(lower)];
  return [lower, ...parts.filter((part) => isTelling(part) && !/^\d/.test(part)).map(searchTerm)];
}

/** Chinese, Japanese and Thai put no spaces between words, so each pair of characters stands for one. */
function characterPairs(run: string): string[] {
  const characters = [...run];
  return characters.length === 1 ? characters : characters.slice(1).map((next, at) => characters[at] + next);
}

/** The search terms of a text, in order: stems, and each identifier both whole and in parts. */
export function wordsOf(text: string): string[] {
  return text
    .normalize('NFKC')
    .split(UNSPACED)
    .flatMap((run, at) => (at % 2 === 1 ? characterPairs(run) : (run.match(WORD) ?? []).flatMap(termsOfWord)));
}

/** The words of a text as written, for a search engine that does its own stemming. */
export function plainWordsOf(text: string): string[] {
  return (text.match(WORD) ?? []).filter((word) => isTelling(word.toLowerCase()) && word.length <= MAX_WORD_CHARS);
}
