import { anyWording, phrases, wording } from '../text/wordings.js';
import { isMessage, isMessageWord, isPlainPassword, isRefusedValue, isSecretsName } from './messages.js';
import type { SecretKind } from './names.js';
import type { Span } from './spans.js';
import { blockAfter, EXTENTS, isCode, looksLikeKey, valueAt } from './values.js';

// One reader for each way in which a value follows its name. Each gives the secret, or nothing if there is none.

/** A secret's name in a text, and what may be its value. */
export interface SecretMention {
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

const PARSERS_TOKEN = anyWording({
  pattern: /(?:expected|unrecognized|illegal) $/,
  example: 'SyntaxError: Unexpected ',
});
/** Settings that are written like a flag, with only a space before the value. */
const TAKES_VALUE_AS_FLAG = phrases(
  { pattern: /_(?:secret_access_key|authtoken)$/, example: 'aws_secret_access_key' },
  { pattern: /^requirepass$/, example: 'requirepass' },
);
const NETRC_LOGIN = wording(/\blogin \S+\s+$/, 'machine example.com login me ');
const CONFIG_COMMAND = wording(/\bconfig (?:set |--\w+ )*$/, 'npm config set ');
/** After a flag, this is the next flag or a sentence about it. */
const NO_VALUE_OF_FLAG = wording(/^(?:-|flag\b|option\b|argument\b|id=)/, 'flag is required');
const SETTER = wording(/(?:^|\.)(?:set|with|use|password|secret|token)\w*$/i, 'client.setPassword');
const GPG_KEY_ID = /^(?:[A-F\d]{16}|[A-F\d]{40})$/;

const firstWord = (value: string): string => /^\\?["'`]?([^\s"'`]*)/.exec(value)?.[1] ?? '';
const isQuoted = (value: string): boolean => /^\\?["'`]/.test(value);

/** For names that are not always followed by a secret: whether the value itself looks like one. */
function looksSecret({ kind, value, name, before }: SecretMention): boolean {
  const word = firstWord(value).replace(/[.,:;)]+$/, '');
  if (kind === 'pin') return /^\d{3}[\d-]*$/.test(word);
  if (kind === 'phrase') return /^["'`]?(?:[a-z]{3,12},? ){3}[a-z]/.test(value) || /\d/.test(word);
  if (kind === 'password') return word.length > 3 && /\d|[a-z][!@#$%^&*]/i.test(word);
  if (name === 'Bearer' && /["'=]$/.test(before)) return /^\w/.test(value) && !/^token/.test(word);
  if (/seed$/i.test(name) && /^["'`](?:[a-z]{3,8} ){5}/.test(value)) return true;
  if (/^bearer$/i.test(name)) return /^[\w.~+/=-]{16,}$|^(?=.*\d)[\w.~+/=-]{8,}$/.test(word);
  const isShortName = kind === 'possible' && !/password|secret|token|api/i.test(name);
  if (isShortName) return looksLikeKey(word) && !GPG_KEY_ID.test(word);
  return /^(?=.*\d)[\w.~+/=!@#%*-]{8,}$/.test(word);
}

/** The value follows its name after `=` or the like. */
export function assigned(mention: SecretMention): Span | undefined {
  const { text, name, kind, before, link, at, value } = mention;
  if (kind === 'possible' || kind === 'pin') return looksSecret(mention) ? valueAt(text, at, EXTENTS.word) : undefined;
  // A count or a status, as in `pass=12`.
  if (isCode(value) || (/^\d{1,3}(?:[\s,;]|$)/.test(value) && !/password$/i.test(name))) return undefined;
  if (/[?&]$/.test(before)) return valueAt(text, at, EXTENTS.parameter);
  if (kind === 'header') return valueAt(text, at, EXTENTS.header);
  if (kind === 'phrase') return valueAt(text, at, link.includes(':') ? EXTENTS.line : EXTENTS.words);
  const [first = '', second = ''] = value.split(' ');
  const mayHoldSpaces = /\s$/.test(link) && (kind === 'password' || /^[a-z]+$/i.test(first));
  const sentenceGoesOn =
    isRefusedValue(value) || (isMessageWord(second) && (/\d/.test(first) || /^(?:is|was|for)$/.test(second)));
  return valueAt(text, at, mayHoldSpaces && !sentenceGoesOn ? EXTENTS.line : EXTENTS.word);
}

/** The value follows its name after a colon. What follows a colon may also be an error message, which is kept. */
export function labelled(mention: SecretMention): Span | undefined {
  const { name, kind, before, value } = mention;
  // "PASS: test_sum", "Unexpected token: }" and "/etc/passwd: denied" name no secret.
  if (name === 'PASS' || PARSERS_TOKEN.test(before) || before.endsWith('/etc/')) return undefined;
  if (kind !== 'password' && isSecretsName(value, before)) return undefined;
  // In "All checks pass: build, lint", it is a verb.
  if (/^pass$/i.test(name) && /[a-z] $/i.test(before) && !isQuoted(value) && !looksSecret(mention)) return undefined;
  return !isQuoted(value) && isMessage(value, kind, before) ? undefined : assigned(mention);
}

/** The value stands on the lines below its name. */
export function below(mention: SecretMention): Span | undefined {
  const { text, name, kind, before, link, at, value } = mention;
  const block = (): Span => blockAfter(text, at - link.length + link.indexOf('\n'));
  if (/[|>]/.test(link)) return block();
  if (kind === 'possible' || kind === 'pin') return looksSecret(mention) ? block() : undefined;
  const isIndented = /[ \t]$/.test(link) || value.startsWith('- ');
  // A nested map is judged by its own keys, unless it is a map of secrets.
  if (/^(?:- )?["']?[\w.-]+["']?:(?:\s|$)/.test(value))
    return isIndented && /^(?:secrets|passwords|api_?keys)$/i.test(name) ? block() : undefined;
  if (value.startsWith('at ') || isMessage(value, kind, before)) return undefined;
  const standsAlone = (/^\S+$/.test(value) || kind === 'phrase') && looksSecret(mention);
  return isIndented || standsAlone ? block() : undefined;
}

/** The value follows its name after spaces or "is", as in `--token x`. */
export function adjacent(mention: SecretMention): Span | undefined {
  const { text, name, kind, before, link, at, value } = mention;
  const extent = kind === 'phrase' ? EXTENTS.words : EXTENTS.word;
  const isSure = kind !== 'possible' && kind !== 'pin';
  const isFlag = name.startsWith('-') || TAKES_VALUE_AS_FLAG.test(name);
  const isNetrc = name === 'password' && NETRC_LOGIN.test(before);
  const isSetting = CONFIG_COMMAND.test(before) && /[._]/.test(name);
  if (isSure && (isFlag || isNetrc || isSetting)) {
    const isProse = isMessageWord(firstWord(value)) || NO_VALUE_OF_FLAG.test(value);
    return isProse && !isQuoted(value) ? undefined : valueAt(text, at, extent);
  }
  if (/^pass$/i.test(name) || /^[-(]/.test(value) || PARSERS_TOKEN.test(before)) return undefined;
  if (kind !== 'password' && link.trim() === '' && isSecretsName(value, before)) return undefined;
  const isSpelledOut = isSure && /^\\?["'][^\s,:]/.test(value) && !/token$/i.test(name) && !link.includes(',');
  if (kind === 'password' && link === ' is ' && isPlainPassword(value)) return valueAt(text, at, EXTENTS.words);
  const isSentence = !isQuoted(value) && value.split(' ', 6).some(isMessageWord) && kind === 'phrase';
  return isSpelledOut || (looksSecret(mention) && !isSentence) ? valueAt(text, at, extent) : undefined;
}

/** The value is the argument of a call, as in `setPassword("x")`. */
export const argument = (mention: SecretMention): Span | undefined =>
  looksSecret(mention) && SETTER.test(mention.name) ? valueAt(mention.text, mention.at, EXTENTS.word) : undefined;

/** The value is the text of an XML element. */
export const element = (mention: SecretMention): Span | undefined =>
  /<(?:\w+:)?$/.test(mention.before) && (mention.kind !== 'possible' || looksSecret(mention))
    ? valueAt(mention.text, mention.at, EXTENTS.element)
    : undefined;
