import { anyOf, anyOfExactly } from '../text/patterns.js';

/** What a name says of its value. */
export type SecretKind =
  /** Any text, spaces included. */
  | 'password'
  /** Several words. */
  | 'phrase'
  /** One word as a rule, though a person may have chosen several. */
  | 'secret'
  /** One word. */
  | 'token'
  /** An HTTP header, whose whole value is secret. */
  | 'header'
  /** A few digits. */
  | 'pin'
  /** The name has other uses, so the value must look like a key. */
  | 'possible';

/** Every name below holds one of these, so other words need no closer look. */
export const NAME_CUE = anyOf(
  /pass|pw|secret|token|cred|key|pat|dsn|salt|auth|jwt|sess|sid|cookie|bearer|signature/,
  /mnemonic|phrase|seed|words|answer|pin|otp|cv[vc]|psk|code/,
);

// These patterns read a name in snake case.

/** As in `SECRET_KEY_BASE` and `TOKEN_2`. Digits match singly, since groups of them could split in exponentially many ways. */
const VARIANT = /(?:_(?:base|value|hash|prod|production|staging|dev|test|old|new|b64|hex)|_?\d)+$/;

const NO_SECRET = anyOfExactly(
  /^(?:no|skip|use|has|is|require|max|min|num)_/, // --no-auth, max_tokens
  /(?:^|_)(?:cache|sort|primary|foreign|partition|public|unique|object|row|host|idempotency)_keys?$/,
  /_(?:file|path|dir|name|url|uri|endpoint|type|ttl|length|count|arn|ref|error|exception|stdin)$/, // TOKEN_URL
);

const KINDS: [SecretKind, RegExp][] = [
  ['phrase', /(?:mnemonic|pass_?phrase|(?:seed|recovery|secret|backup|wallet|mnemonic)_(?:phrase|words)|wallet_seed)$/],
  ['password', /(?:pass(?:words?|wd|code)|(?:^|_)(?:pass|pwd?|psk)|security_answer|(?:require|store|key|ssh)pass)$/],
  ['header', /(?:authorization|cookies?)$/],
  ['pin', /(?:^|_)(?:pin|t?otp|cv[vc]|(?:pin|otp|mfa|security|verification)_code)$/],
  ['token', /(?:recovery|backup)_codes?$/],
  ['secret', /(?:secrets?|(?:secret|encryption|signing|master)_?key)$/],
  ['token', /(?:token|(?:api|auth|access)_tokens|credentials?|(?:^|_)(?:auth|jwt|creds)|sess(?:ion)?_?id)$/],
  ['token', /(?:(?:api|app|access|private|account|license)keys?|[a-z\d]_(?:keys?|pat|dsn|salt))$/],
  ['possible', /(?:^|_)(?:keys?|sid|sess|session|seed|salt|tokens|bearer|signature)$/],
  ['possible', /(?:^|_)(?:password|secret|token|api_key)_/], // TOKEN_GITHUB
];

/** With one of these words before it, a word such as `key` or `phrase` is a secret's name. */
const FIRST_OF_TWO =
  /\b(api|access|secret|private|licen[cs]e|signing|encryption|master|seed|recovery|backup|mnemonic|pass|security) $/i;

const snakeCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[.-]+/g, '_')
    .replace(/^_+/, '')
    .toLowerCase();

/** `before` is the text that leads up to the name, for names of two words such as "API key". */
export function secretKindOf(name: string, before: string): SecretKind | undefined {
  // A file such as `token.ts` is followed by a colon in every stack trace.
  if (/\.(?:[cm]?[jt]sx?|py|go|rs|rb|java|kt|php|cs|c|h|cpp|sh|ya?ml|json|md|txt)$/.test(name)) return undefined;
  const first = /^(?:keys?|phrase|words|codes?|answer)$/i.test(name) ? FIRST_OF_TWO.exec(before)?.[1] : undefined;
  const words = snakeCase(first ? `${first}_${name}` : name).replace(VARIANT, '');
  return NO_SECRET.test(words) ? undefined : KINDS.find(([, pattern]) => pattern.test(words))?.[0];
}
