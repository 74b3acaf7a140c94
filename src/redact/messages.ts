import { anyWording, anyWordingExactly, wording } from '../text/wordings.js';
import type { SecretKind } from './names.js';

// Tells an error message from a secret. In "read secret: permission denied", the words after the colon must stay.

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const COMPLAINTS = setOf(`no not none never nothing cannot unable must should too only already required requires needs
  needed missing lacks invalid expired expires denied refused failed fails failure error errors exception fatal panic
  exceeded exceeds exhausted timeout timed unauthorized unauthorised unauthenticated forbidden unavailable unreachable
  unknown unexpected expected unsupported unrecognized undefined unbound unset unreadable empty blank bad wrong incorrect
  malformed mismatch revoked locked sealed disabled rejected canceled cancelled closed reset aborted interrupted killed
  insufficient illegal inappropriate corrupt corrupted broken truncated busy deprecated stale pending throttled conflict eof exit`);

const GRAMMAR = setOf(`a an the is are was were be been has have had does did to of for in on at with from by as
  this that it or and but if when while will can could may please`);

/** What a message about a password may be about, as in "password: field is required". */
const SUBJECTS = setOf(`value field input string argument parameter option variable password passphrase hash
  account user login authentication access permission server service connection request operation file terminal
  keychain keyring vault database secret cookie format client domain refresh payload scheme length prefix`);

const ERROR_NAME = anyWordingExactly(
  { pattern: /^E[A-Z_]{3,20}$/, example: 'EACCES' },
  { pattern: /^[A-Z][A-Za-z.]*(?:Error|Exception|Denied|Found|Expired|Failed)$/, example: 'AccessDenied' },
  { pattern: /^(?:i\/o|I\/O|[Ii]nput\/output|[Rr]ead-only)$/, example: 'Read-only' },
  { pattern: /^(?:HTTP\S*|[45]\d\d)$/, example: '403' },
  { pattern: /^(?:oauth2|x509|asn1|base64|pkcs\d+|argon2|sqlite3|http2|k8s|s3|ec2)$/, example: 'x509' }, // Go packages start an error with their name
);

const bare = (word: string): string => word.replace(/^["'`([]+|["'`.,:;!)\]]+$/g, '');

function isComplaint(word: string): boolean {
  const text = bare(word);
  if (ERROR_NAME.test(text) || /^[a-z]+n['’]t$/i.test(text)) return true;
  // Codes such as `invalid_grant` count by their parts.
  return /^[a-z_]+$/i.test(text) && text.split('_').some((part) => COMPLAINTS.has(part.toLowerCase()));
}

const isGrammar = (word: string): boolean => GRAMMAR.has(bare(word).toLowerCase());

/** Whether this word is more likely part of an ordinary sentence than a secret. */
export const isMessageWord = (word: string): boolean => isGrammar(word) || isComplaint(word);

const ADJECTIVE = anyWordingExactly(
  { pattern: /(?:ed|ing|ble|al|ive|ory|ary|ect|ent|id|ure)$/, example: 'expired' },
  { pattern: /^(?:weak|strong|short|long|set|hidden|shown|right|fine)$/, example: 'weak' },
);

/** Whether the rest of "the password is …" spells it out, as one word or a phrase, and does not describe it. */
export function isPlainPassword(text: string): boolean {
  const words = /^([A-Za-z]{4,}(?:(?: [a-z]{3,}){3,})?)\.?$/.exec(text)?.[1]?.split(' ') ?? [];
  const describes = words.length === 1 ? ADJECTIVE : /(?:ed|ing|ly)$/;
  return words.length > 0 && !words.some((word) => isMessageWord(word) || describes.test(word));
}

const VERDICT = anyWordingExactly({
  pattern: /^([A-Za-z]{6,}) (?:(?:is|was|has) )?(?:expired|revoked|rejected|refused|invalid|not (?:accepted|valid))\b/,
  example: 'qwhzkdpl has expired',
});
const ABSTRACT_NOUN = wording(/(?:ion|ment|ure|ity|[ae]nce|ate|ing|ials?|er|ly)$/, 'subscription');

/** Whether `text` opens with the secret itself and says that it was refused. "session expired" opens with an ordinary word. */
export function isRefusedValue(text: string): boolean {
  const word = VERDICT.exec(text)?.[1]?.toLowerCase();
  return word !== undefined && !isMessageWord(word) && !SUBJECTS.has(word) && !ABSTRACT_NOUN.test(word);
}

/** Words that say whose secret it is. After any other word, the name is the object of a sentence. */
const OWNER = anyWording({
  pattern: /\b(?:my|your|the|new|old|admin|root|user|client|shared|app|api|db|database|webhook|with|using|enter) $/,
  example: 'Log in with the admin ',
});

/** Whether `text`, which follows a secret's name and a colon, is a message. `before` leads up to the name. */
export function isMessage(text: string, kind: SecretKind, before: string): boolean {
  const [clause = ''] = text.split(/ #|[,;] | \(/);
  const words = clause.trim().split(/\s+/);
  const [first = '', second] = words;
  if (isComplaint(first)) return true;
  if (second === undefined) return false;
  // Errors are wrapped in a chain: "check password: crypto/bcrypt: hash too short".
  if (/^[a-z][a-z/._-]*:$/i.test(first)) return true;
  if (!/^(?:[A-Z]?[a-z]+|[A-Z]+)$/.test(first)) return false;
  if (/^(?:Bearer|Basic|Digest)$/i.test(first) || /^token \S+$/i.test(clause)) return isComplaint(second);
  if (/^(?=.*\d)(?=.*[a-z])[^"/:]{6,}$/i.test(second) && !isComplaint(second)) return false;

  const inSentence = /[a-z] $/i.test(before) && !OWNER.test(before);
  if (!inSentence && isRefusedValue(clause)) return false;
  // A token is one word, so several plain ones are no token.
  if (kind === 'token' || kind === 'header')
    return inSentence || /^[a-z']+[.!]?$/i.test(second) || words.some(isComplaint);
  if (kind !== 'password' && kind !== 'phrase')
    return inSentence || words.some(isComplaint) || (!isGrammar(first) && words.some(isGrammar));
  // In "password: swordfish was rejected", the sentence is about the password itself.
  const isSubject = /^(?:is|was|for)$/.test(second) && !isGrammar(first) && !SUBJECTS.has(first.toLowerCase());
  return !isSubject && (words.some(isComplaint) || (inSentence && words.some(isGrammar)));
}

const LOOKED_UP_BEFORE = anyWording({
  pattern: /\b(?:missing|unknown|undefined|such|(?:to|not|\w+n't) (?:find|get|fetch|read|load|create)) $/,
  example: 'failed to read ',
});
const LOOKED_UP_AFTER = anyWordingExactly(
  {
    pattern: /^\S+ (?:(?:is|was|does) )?(?:not (?:found|exist|set|defined)|missing|forbidden|invalid(?::|$))/,
    example: '"db" not found',
  },
  { pattern: /^\S+ (?:already|in|has|c\w+ ?not) /, example: '"tls" already exists' },
);

/** Whether `text` begins with what a secret is called in a store, as in `secret "db-credentials" not found`. */
export function isSecretsName(text: string, before: string): boolean {
  const [name = ''] = text.split(/\s/, 1).map(bare);
  if (/^[A-Z]+(?:_[A-Z]+)+$/.test(name) && /[a-z] $/i.test(before)) return true;
  const isReadable = /^[a-z]+\d{0,2}(?:[-_./](?:[a-z]+\d{0,2}|\d{1,4}))*$/i.test(name);
  return isReadable && (LOOKED_UP_BEFORE.test(before) || LOOKED_UP_AFTER.test(text));
}
