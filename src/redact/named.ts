import { anyOfExactly } from '../text/patterns.js';
import { isMessage, isMessageWord, isSecretsName } from './messages.js';
import { NAME_CUE, type SecretKind, secretKindOf } from './names.js';
import type { Span } from './spans.js';
import { blockAfter, EXTENTS, isCode, isPlaceholder, looksLikeKey, matchAt, valueAt } from './values.js';

/** A value is judged by this much text around it, which keeps the time linear. */
const CONTEXT_CHARS = 120;
/** The end of one value may be the name of the next, as in `token= password = x`. */
const OVERLAP_CHARS = 64;

/** A secret's name in a text, and what may be its value. */
interface Mention {
  text: string;
  name: string;
  kind: SecretKind;
  /** The end of the line before the name. */
  before: string;
  /** What joins the name to the value. */
  link: string;
  /** Where the value starts. */
  at: number;
  /** The start of the value's line, from there on. */
  value: string;
}

const PARSERS_TOKEN = /(?:expected|unrecognized|illegal) $/i;
const GPG_KEY_ID = /^(?:[A-F\d]{16}|[A-F\d]{40})$/;

const firstWord = (value: string): string => /^\\?["'`]?([^\s"'`]*)/.exec(value)?.[1] ?? '';
const isQuoted = (value: string): boolean => /^\\?["'`]/.test(value);

/** Where the name alone does not say that a secret follows, the look of the word must. */
function looksSecret({ kind, value, name }: Mention): boolean {
  const word = firstWord(value).replace(/[.,:;)]+$/, '');
  if (kind === 'pin') return /^\d{3}[\d-]*$/.test(word);
  if (kind === 'phrase') return /^["'`]?(?:[a-z]{3,8},? ){5}/.test(value) || /\d/.test(word);
  if (kind === 'password') return word.length > 3 && /\d|[a-z][!@#$%^&*]/i.test(word);
  if (/^bearer$/i.test(name)) return /^[\w.~+/=-]{16,}$|^(?=.*\d)[\w.~+/=-]{8,}$/.test(word);
  const isShortName = kind === 'possible' && !/password|secret|token|api/i.test(name);
  if (isShortName) return looksLikeKey(word) && !GPG_KEY_ID.test(word);
  return /^(?=.*\d)[\w.~+/=!@#%*-]{8,}$/.test(word);
}

function assigned(mention: Mention): Span | undefined {
  const { text, kind, before, link, at, value } = mention;
  if (kind === 'possible' || kind === 'pin') return looksSecret(mention) ? valueAt(text, at, EXTENTS.word) : undefined;
  // A count or a status, as in `pass=12`.
  if (isCode(value) || /^\d{1,3}(?:[\s,;]|$)/.test(value)) return undefined;
  if (/[?&]$/.test(before)) return valueAt(text, at, EXTENTS.parameter);
  if (kind === 'header') return valueAt(text, at, EXTENTS.header);
  if (kind === 'phrase') return valueAt(text, at, link.includes(':') ? EXTENTS.line : EXTENTS.words);
  const [first = '', second = ''] = value.split(' ');
  const mayHoldSpaces = /\s$/.test(link) && (kind === 'password' || /^[a-z]+$/i.test(first));
  const sentenceGoesOn = isMessageWord(second) && (/\d/.test(first) || /^(?:is|was|for)$/.test(second));
  return valueAt(text, at, mayHoldSpaces && !sentenceGoesOn ? EXTENTS.line : EXTENTS.word);
}

/** A colon also ends the first half of an error message. */
function labelled(mention: Mention): Span | undefined {
  const { name, kind, before, value } = mention;
  // A test runner's verdict, a parser's token, and `/etc/passwd`.
  if (name === 'PASS' || PARSERS_TOKEN.test(before) || before.endsWith('/etc/')) return undefined;
  if (kind !== 'password' && isSecretsName(value, before)) return undefined;
  // In "All checks pass: build, lint", it is a verb.
  if (/^pass$/i.test(name) && /[a-z] $/i.test(before) && !isQuoted(value) && !looksSecret(mention)) return undefined;
  return !isQuoted(value) && isMessage(value, kind, before) ? undefined : assigned(mention);
}

/** The value stands on the lines below its name. */
function below(mention: Mention): Span | undefined {
  const { text, kind, before, link, at, value } = mention;
  const isBlock = /[|>]/.test(link);
  if (kind === 'possible' || kind === 'pin' ? !looksSecret(mention) : isMessage(value, kind, before) && !isBlock)
    return undefined;
  // The keys of a nested map are judged by their own names, and a stack trace is no value.
  if (!isBlock && /^(?:- )?["']?[\w.-]+["']?:(?:\s|$)|^at /.test(value)) return undefined;
  const isIndented = /[ \t]$/.test(link) || value.startsWith('- ');
  if (!isBlock && !isIndented && !(/^\S+$/.test(value) || kind === 'phrase' ? looksSecret(mention) : false))
    return undefined;
  return blockAfter(text, at - link.length + link.indexOf('\n'));
}

/** Only spaces, or "is", part the name from the next word. */
function adjacent(mention: Mention): Span | undefined {
  const { text, name, kind, before, link, at, value } = mention;
  const extent = kind === 'phrase' ? EXTENTS.words : EXTENTS.word;
  const isSure = kind !== 'possible' && kind !== 'pin';
  const isFlag = name.startsWith('-') || /_(?:secret_access_key|authtoken)$|^requirepass$/i.test(name);
  const isNetrc = name === 'password' && /\blogin \S+\s+$/.test(before);
  if (isSure && (isFlag || isNetrc)) {
    const isProse = isMessageWord(firstWord(value)) || /^(?:-|flag\b|option\b|argument\b|id=)/.test(value);
    return isProse && !isQuoted(value) ? undefined : valueAt(text, at, extent);
  }
  if (/^pass$/i.test(name) || /^[-(]/.test(value) || PARSERS_TOKEN.test(before)) return undefined;
  if (kind !== 'password' && link.trim() === '' && isSecretsName(value, before)) return undefined;
  const isSpelledOut = isSure && /^\\?["'][^\s,:]/.test(value) && !/token$/i.test(name) && !link.includes(',');
  const isSentence = !isQuoted(value) && value.split(' ', 6).some(isMessageWord) && kind === 'phrase';
  return isSpelledOut || (looksSecret(mention) && !isSentence) ? valueAt(text, at, extent) : undefined;
}

const argument = (mention: Mention): Span | undefined =>
  looksSecret(mention) && !/^(?:get|read|load|fetch)/i.test(mention.name.replace(/^.*\./, ''))
    ? valueAt(mention.text, mention.at, EXTENTS.word)
    : undefined;

const element = (mention: Mention): Span | undefined =>
  /<(?:\w+:)?$/.test(mention.before) && (mention.kind !== 'possible' || looksSecret(mention))
    ? valueAt(mention.text, mention.at, EXTENTS.element)
    : undefined;

/** What may join a name to its value, and how that value is read. The first that fits counts. */
const LINKS: [link: RegExp, read: (mention: Mention) => Span | undefined][] = [
  [/["']?(?: is)?:[ \t]{0,8}(?:[|>][\d+-]{0,2}[ \t]{0,8}(?:#.{0,80})?)?\n\s{0,80}/y, below], // token: |
  [/\\?["'\]]{0,2}[ \t]{0,40}(?:=>|:=|\?=|=(?![=>])|%3D)[ \t]{0,40}/iy, assigned], // token = x
  [/: ?(?:str|string|String|&str) = /y, assigned], // token: str = x
  [/\\?["'\]]{0,2}\*{0,2}(?: is| provided)?[ \t]{0,40}:(?![:=])\*{0,2}[ \t]{0,40}/y, labelled], // "token": x
  [/["']?,?\s{1,40}"?value"?(?:: ?|=)/y, assigned], // - name: TOKEN, with `value: x` below it
  [/>(?=[^<]{1,4000}<\/)/y, element], // <token>x</token>
  [/\((?=["'])/y, argument], // setToken("x")
  [
    new RegExp(anyOfExactly(/["'], ?(?=["'])/, /[ \t]{1,8}\\\n[ \t]{0,40}/, /(?: is| was| provided)?[ \t]{1,40}/), 'y'),
    adjacent, // --token x
  ],
];

function valueOfName(text: string, start: number, end: number): Span | undefined {
  const name = text.slice(start, end);
  const lead = text.slice(Math.max(0, start - CONTEXT_CHARS), start);
  const kind = secretKindOf(name, lead);
  if (!kind) return undefined;
  for (const [pattern, read] of LINKS) {
    const link = matchAt(text, end, pattern);
    if (link === undefined) continue;
    const at = end + link.length;
    const [value = ''] = text.slice(at, at + CONTEXT_CHARS).split('\n', 1);
    const opensBlock = /^(?:"""|'''|\[|`)$/.test(value) || (/^["']$/.test(value) && link.endsWith('='));
    if (isPlaceholder(value.replace(/^- /, '')) && !opensBlock) return undefined;
    return read({ text, name, kind, before: lead, link, at, value });
  }
  return undefined;
}

/** The values of everything that is named like a secret. */
export function findNamedSecrets(text: string): Span[] {
  const spans: Span[] = [];
  const cues = new RegExp(NAME_CUE);
  for (let cue = cues.exec(text); cue; cue = cues.exec(text)) {
    let start = cue.index;
    while (start > cue.index - OVERLAP_CHARS && /[\w.-]/.test(text[start - 1] ?? '')) start--;
    const end = cue.index + (matchAt(text, cue.index, /[\w.-]*\w/y) ?? '').length;
    const span = valueOfName(text, Math.max(start, end - CONTEXT_CHARS), end);
    if (span && span.end > span.start) spans.push(span);
    cues.lastIndex = Math.max(end, (span?.end ?? 0) - OVERLAP_CHARS);
  }
  return spans;
}
