import { anyOfExactly, inOrder } from '../text/patterns.js';
import { stem } from '../text/stem.js';

export interface Word {
  /** Lower case, as written. */
  text: string;
  /** What look-ups go by. Things that are not words get a mark: `_code`, `_path`, `_url`, `_ref`, `_n` and so on. */
  stem: string;
  /** Of the stem. A number is much cheaper to look up than a string. */
  hash: number;
}

/** The text between two blanks. */
export interface Chunk {
  raw: string;
  words: readonly Word[];
  /** Names a thing in the code: inline code, a path, `snake_case`, `camelCase` or a flag. */
  names: boolean;
  /** Looks like a piece of a program or a log that was pasted without a fence. */
  codelike: boolean;
  path?: string;
}

const CJK = '\\u3040-\\u30ff\\u3400-\\u9fff\\u0e00-\\u0e7f';
const PART = new RegExp(`[${CJK}?]|\\d+(?:[.,]\\d+)*%?(?![a-z]+\\d)|(?:(?![${CJK}])[\\p{L}\\p{M}\\d])+`, 'gu');
/** Most chunks: one word that is no contraction, and no `TypeError:` from a log. */
const PLAIN = /^(?!(?:cannot|(?:ca|wo|do|does|did|is)nt)\b|traceback|[a-z]+error:)[a-z]+[.,:;!]?$/;
const EXTENSION = anyOfExactly(
  /[cm]?[jt]sx?|py|go|rs|java|kt|rb|php|cs|swift|cc?|cpp|h|hpp|sh|sql/, // code
  /vue|s?css|html|md|rst|txt/, // pages and prose
  /json|ya?ml|toml|xml|lock|tf/, // settings
);
const FILE_NAME = anyOfExactly(inOrder(/[\w.-]*[a-z][\w-]*\./, EXTENSION), /dockerfile|makefile/);
/** `src/export.ts`, also before a line number as in `:12` or `#l12`. */
const PATH = inOrder(/^(?:[\w@.-]+\/)*/, FILE_NAME, /(?=$|[:#]l?\d)/);
const PRODUCT_NAME = /^(?:node|vue|next|nuxt|react|three|express)\.js$/;
const NAMED_VERSION = /^(?:[\w-]+[ @=]{1,2})?v?\d+\.\d/;
const IDENTIFIER = /[a-z\d]_[a-z]|\w::\w|\w\(|[a-z]{2}\.[a-z_]{2}|^--[a-z]/;
const CODELIKE = /^(?:[={}$]|[=!+:]=|=>|>>>|traceback|\w+error:)$|\w[([][^s]|\w=\S|[)\]];$|\w:\d+:\d|^0x/;
const CONTRACTIONS: [RegExp, string][] = [
  [/\b(?:can'?t|cannot)\b/, 'can not'],
  [/\bwon'?t\b/, 'will not'],
  [/n't\b|(?<=^(?:do|does|did|is))nt\b/, ' not'],
  [/'d\b/, ' would'],
  [/'(?:s|m|ve|re|ll)\b/, ''],
];
const HAS_CJK = new RegExp(`[${CJK}]`);
/** A chunk in more pieces than this is data or an expression. */
const MAX_PARTS = 6;
const LONGEST_CHUNK = 300;
const MAX_CACHED = 50_000;

const FNV_PRIME = 0x01000193;
const [BACKTICK, NO_BREAK_SPACE, CJK_COMMA, WIDE_COMMA] = [0x60, 0xa0, 0x3001, 0xff0c];

const cache = new Map<number, Chunk>();
const mark = (name: string, text: string): Word => ({ text, stem: name, hash: hashOf(name) });

/** FNV-1a, cut to the 30 bits that V8 keeps unboxed. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return hash >>> 2;
}

function wordsOfPart(text: string): Word[] {
  if (/^\d[\d.,]*%$/.test(text)) return [mark('_n', text), mark('percent', '%')];
  if (/^\d[\d.,]*$/.test(text)) return [mark(text.includes('.') ? '_decimal' : '_n', text)];
  const word = mark(stem(text), text);
  return /.(?:error|exception)$/.test(text) ? [word, mark('error', text)] : [word];
}

function trimPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && '.,;:!?"\'`)]'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/^["'`([]+/, '');
}

function spellOut(text: string): string {
  return /'|nt\b|cannot/.test(text)
    ? CONTRACTIONS.reduce((result, [short, long]) => result.replace(short, long), text)
    : text;
}

function analyse(raw: string): Omit<Chunk, 'raw'> {
  const text = raw.toLowerCase().replaceAll('’', "'").replaceAll('？', '?');
  const camelCase = /[a-z]{2}[A-Z][a-z]/.test(raw);
  if (PLAIN.test(text)) return { words: wordsOfPart(trimPunctuation(text)), names: camelCase, codelike: false };
  const bare = trimPunctuation(text);
  const only = (name: string, names: boolean): Omit<Chunk, 'raw'> => ({
    words: text.endsWith('?') ? [mark(name, bare), mark('?', '?')] : [mark(name, bare)],
    names,
    codelike: !raw.includes('`') && CODELIKE.test(text),
  });
  if (bare.includes('://')) return only('_url', false);
  const path = PRODUCT_NAME.test(bare) ? undefined : PATH.exec(bare)?.[0];
  if (path) return { ...only('_path', true), path };
  if (raw.includes('`')) return only(NAMED_VERSION.test(bare) ? '_version' : '_code', true);
  if (/^(?:[\w.-]+\/[\w.-]+)?#\d+$/.test(bare)) return only('_ref', false);
  if (/^(?:v\d+(?:\.\d+)*|\d+\.\d+\.\d+|\d+\.(?:\d+\.)?x)(?![a-z]{4})/.test(bare)) return only('_version', false);
  const spelt = spellOut(text);
  const parts = spelt.match(PART) ?? [];
  if (parts.length > MAX_PARTS && !HAS_CJK.test(text)) return only('_code', true);
  return {
    words: parts.flatMap(wordsOfPart),
    names: camelCase || IDENTIFIER.test(text),
    codelike: CODELIKE.test(text),
  };
}

/** Most chunks have been seen before, and are then found without so much as a slice of the text. */
function readChunk(text: string, start: number, end: number, hash: number): Chunk {
  const length = Math.min(end - start, LONGEST_CHUNK);
  const known = cache.get(hash);
  if (known?.raw.length === length) {
    let at = 0;
    while (at < length && known.raw.charCodeAt(at) === text.charCodeAt(start + at)) at++;
    if (at === length) return known;
  }
  // Joining makes a copy, where a plain slice would keep the whole body alive in the cache.
  const raw = [text.charAt(start), text.slice(start + 1, start + length)].join('');
  const { words, names, codelike, path } = analyse(raw);
  const chunk = { raw, words, names, codelike, path };
  if (cache.size >= MAX_CACHED) cache.clear();
  cache.set(hash, chunk);
  return chunk;
}

/** Splits at blanks, but keeps inline code whole. */
export function chunksOf(text: string): Chunk[] {
  const chunks: Chunk[] = [];
  let start = 0;
  let hash = 0;
  let codeEnd = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (at > codeEnd && (code <= 32 || code === NO_BREAK_SPACE || code === CJK_COMMA || code === WIDE_COMMA)) {
      if (at > start) chunks.push(readChunk(text, start, at, hash >>> 2));
      start = at + 1;
      hash = 0;
    } else {
      if (code === BACKTICK && at > codeEnd) codeEnd = text.indexOf('`', at + 1);
      hash = Math.imul(hash ^ code, FNV_PRIME);
    }
  }
  if (start < text.length) chunks.push(readChunk(text, start, text.length, hash >>> 2));
  return chunks;
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const chunk of chunksOf(text)) for (const word of chunk.words) words.push(word);
  return words;
}

/** Chinese, Japanese and Thai are read a character at a time, and about two characters make a word. */
export function isCharacter({ text }: Word): boolean {
  return text.length === 1 && text.charCodeAt(0) >= 0x0e00;
}
