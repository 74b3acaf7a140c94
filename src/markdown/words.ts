import { stem } from './stem.js';

export interface Word {
  /** Lower case, as written. */
  text: string;
  /** What look-ups go by. Things that are not words get a mark: `_code`, `_path`, `_url`, `_ref`, `_n` and so on. */
  stem: string;
}

/** The text between two blanks. */
export interface Chunk {
  words: readonly Word[];
  /** Names a thing in the code: inline code, a path, `snake_case`, `camelCase` or a flag. */
  names: boolean;
  /** Looks like a piece of a program or a log that was pasted without a fence. */
  codelike: boolean;
  path?: string;
}

const CJK = '\\u3040-\\u30ff\\u3400-\\u9fff\\u0e00-\\u0e7f';
const PART = new RegExp(`[${CJK}?]|\\d+(?:[.,]\\d+)*%?(?![a-z]+\\d)|(?:(?![${CJK}])[\\p{L}\\p{M}\\d])+`, 'gu');
const PLAIN = /^[a-z]+[.,:;!]?$/;
const PATH =
  /^(?:[\w@.-]+\/)*(?:[\w.-]*[a-z][\w-]*\.(?:[cm]?[jt]sx?|py|go|rs|java|kt|rb|php|cs|swift|cc?|cpp|h|hpp|sh|sql|vue|s?css|html|md|rst|txt|json|ya?ml|toml|xml|lock|tf)|dockerfile|makefile)(?=$|[:#]l?\d)/;
const PRODUCT_NAME = /^(?:node|vue|next|nuxt|react|three|express)\.js$/;
const IDENTIFIER = /[a-z\d]_[a-z]|\w::\w|\w\(|[a-z]{2}\.[a-z_]{2}|^--[a-z]/;
const CODELIKE = /^(?:[={}$]|[=!+:]=|=>|>>>|traceback|\w+error:)$|\w[([][^s]|\w=\S|[)\]];$|\w:\d+:\d|^0x/;
const CONTRACTIONS: [RegExp, string][] = [
  [/\b(?:can'?t|cannot)\b/, 'can not'],
  [/\bwon'?t\b/, 'will not'],
  [/n't\b|(?<=^(?:do|does|did|is))nt\b/, ' not'],
  [/'d\b/, ' would'],
  [/'(?:s|m|ve|re|ll)\b/, ''],
];
const LONGEST_CHUNK = 300;
/** V8 copies a slice up to this length. A longer one would keep its whole body alive in the cache. */
const LONGEST_CACHED = 12;
const MAX_CACHED = 30_000;

const cache = new Map<string, Chunk>();
const mark = (name: string, text: string): Word => ({ text, stem: name });

function wordsOfPart(text: string): Word[] {
  if (/^\d[\d.,]*%$/.test(text)) return [mark('_n', text), mark('percent', '%')];
  if (/^\d[\d.,]*$/.test(text)) return [mark(text.includes('.') ? '_decimal' : '_n', text)];
  const word = { text, stem: stem(text) };
  return /.(?:error|exception)$/.test(text) ? [word, mark('error', text)] : [word];
}

function trimPunctuation(text: string): string {
  let end = text.length;
  while (end > 0 && '.,;:!?"\'`)]'.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end).replace(/^["'`([]+/, '');
}

function analyse(raw: string): Chunk {
  const text = raw.toLowerCase().replaceAll('’', "'").replaceAll('？', '?');
  const camelCase = /[a-z]{2}[A-Z][a-z]/.test(raw);
  if (PLAIN.test(text)) return { words: wordsOfPart(trimPunctuation(text)), names: camelCase, codelike: false };
  const bare = trimPunctuation(text);
  const only = (name: string, names: boolean): Chunk => ({
    words: text.endsWith('?') ? [mark(name, bare), mark('?', '?')] : [mark(name, bare)],
    names,
    codelike: !raw.includes('`') && CODELIKE.test(text),
  });
  if (bare.includes('://')) return only('_url', false);
  const path = PRODUCT_NAME.test(bare) ? undefined : PATH.exec(bare)?.[0];
  if (path) return { ...only('_path', true), path };
  if (raw.includes('`')) return only('_code', true);
  if (/^(?:[\w.-]+\/[\w.-]+)?#\d+$/.test(bare)) return only('_ref', false);
  if (/^(?:v\d+(?:\.\d+)*|\d+\.\d+\.\d+|\d+\.(?:\d+\.)?x)(?![a-z]{4})/.test(bare)) return only('_version', false);
  const spelt = CONTRACTIONS.reduce((result, [short, long]) => result.replace(short, long), text);
  return {
    words: (spelt.match(PART) ?? []).flatMap(wordsOfPart),
    names: camelCase || IDENTIFIER.test(text),
    codelike: CODELIKE.test(text),
  };
}

function readChunk(raw: string): Chunk {
  if (raw.length > LONGEST_CACHED) return analyse(raw.slice(0, LONGEST_CHUNK));
  let chunk = cache.get(raw);
  if (!chunk) {
    if (cache.size >= MAX_CACHED) cache.clear();
    chunk = analyse(raw);
    cache.set(raw, chunk);
  }
  return chunk;
}

/** Splits at blanks, but keeps inline code whole. */
export function chunksOf(text: string): Chunk[] {
  const chunks: Chunk[] = [];
  let start = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 32;
    if (code === 96) at = Math.max(at, text.indexOf('`', at + 1));
    else if (code <= 32 || code === 0xa0 || code === 0x3001 || code === 0xff0c) {
      if (at > start) chunks.push(readChunk(text.slice(start, at)));
      start = at + 1;
    }
  }
  return chunks;
}

export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  for (const chunk of chunksOf(text)) for (const word of chunk.words) words.push(word);
  return words;
}

/** Chinese, Japanese and Thai are read a character at a time, and about two characters make a word. */
export function isCharacter({ text }: Word): boolean {
  return text.length === 1 && text >= '\u0e00';
}
