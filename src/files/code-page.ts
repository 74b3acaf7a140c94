import { isUtf8 } from 'node:buffer';
import { anyOfExactly } from '../text/patterns.js';
import { decodeWindows1252, sniffEncoding } from '../text/text.js';

/** The accented letters of each language that Windows-1252 was made for. */
const WESTERN_ALPHABETS = [
  'äöüßé', // German
  'àâæçéèêëîïôœùûü', // French
  'áéíóúñü¿¡', // Spanish
  'àáâãçéêíóôõú', // Portuguese
  'àçèéìíïòóùúü', // Italian and Catalan
  'åäöæøéõüšž', // the Nordic languages and Estonian
  'áðéíóúýþæö', // Icelandic
];
const PUNCTUATION = /[\u00a0‘’“”„«»–—…•·]/g;
const NON_ASCII_RUN = /[^\0-\x7f]{4,}/g;
const WORD = /[a-zà-öø-ÿœšž]+/g;

const NEVER_WESTERN = anyOfExactly(
  /[\x81\x8d\x8f\x90\x9d]/, // bytes that Windows-1252 leaves unused
  /(?:[a-zà-ÿ]{2}[³¹]|[a-z][¿¶])[a-zà-ÿ]/, // Polish: "dzia³a" for "działa", "u¿yj" for "użyj"
  /ƒ.ƒ/, // Shift JIS: every katakana starts with this byte
);

/** Whether the text has at least `least` different accents or signs, and no one language has them all. */
function mixesAlphabets(text: string, least: number): boolean {
  const letters = [...new Set(text.replace(PUNCTUATION, '').toLowerCase())].filter((letter) => letter > '\x7f');
  return (
    letters.length >= least && !WESTERN_ALPHABETS.some((known) => letters.every((letter) => known.includes(letter)))
  );
}

function isMostlyUtf8(bytes: Buffer): boolean {
  const nonAscii = bytes.toString().replace(/[\0-\x7f]+/g, '');
  return nonAscii.replaceAll('\ufffd', '').length * 2 >= nonAscii.length;
}

export const OTHER_CODE_PAGE = 'is not UTF-8, UTF-16 or Windows-1252 text. Save it as UTF-8.';

/** Whether the bytes are in a code page that `decodeText` would garble. Nothing in such a file says which one. */
export function isInOtherCodePage(bytes: Buffer): boolean {
  if (isUtf8(bytes) || sniffEncoding(bytes) !== 'utf-8' || isMostlyUtf8(bytes)) return false;
  const text = decodeWindows1252(bytes);
  if (NEVER_WESTERN.test(text)) return true;
  // GBK, Big5, Cyrillic and the like come out as runs of accents and signs.
  if (text.match(NON_ASCII_RUN)?.some((run) => mixesAlphabets(run, 3))) return true;
  // Czech or Turkish come out as words such as "pøímo". One such word may be a name.
  return [...new Set(text.toLowerCase().match(WORD))].filter((word) => mixesAlphabets(word, 2)).length > 1;
}
