import { anyOf } from '../text/patterns.js';
import { anyWordingExactly, type Wording, wording, wordingTable } from '../text/wordings.js';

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
const VARIANT = wording(
  /(?:_(?:base|value|hash|prod|production|staging|dev|test|old|new|b64|hex)|_?\d)+$/,
  'secret_key_base',
);

const NO_SECRET = anyWordingExactly(
  { pattern: /^(?:no|skip|use|has|is|require|max|min|num)_/, example: 'max_tokens' },
  {
    pattern: /(?:^|_)(?:cache|sort|primary|foreign|partition|public|unique|object|row|host|idempotency)_keys?$/,
    example: 'cache_key',
  },
  {
    pattern: /_(?:file|path|dir|name|url|uri|endpoint|type|ttl|length|count|arn|ref|error|exception|stdin)$/,
    example: 'token_url',
  },
);

const KINDS = wordingTable<Wording & { kind: SecretKind }>(
  {
    kind: 'phrase',
    pattern: /(?:mnemonic|pass_?phrase|(?:seed|recovery|secret|backup|wallet|mnemonic)_(?:phrase|words)|wallet_seed)$/,
    example: 'seed_phrase',
  },
  {
    kind: 'password',
    pattern: /(?:pass(?:words?|wd|code)|(?:^|_)(?:pass|pwd?|psk)|security_answer|(?:require|store|key|ssh|pg|db)pass)$/,
    example: 'db_pass',
  },
  { kind: 'header', pattern: /(?:authorization|cookies?)$/, example: 'set_cookie' },
  {
    kind: 'pin',
    pattern: /(?:^|_)(?:pin|t?otp|cv[vc]|(?:pin|otp|mfa|security|verification)_code)$/,
    example: 'card_pin',
  },
  { kind: 'token', pattern: /(?:recovery|backup)_codes?$/, example: 'backup_codes' },
  { kind: 'secret', pattern: /(?:secrets?|(?:secret|encryption|signing|master)_?key)$/, example: 'client_secret' },
  {
    kind: 'token',
    pattern: /(?:token|(?:api|auth|access)_tokens|credentials?|(?:^|_)(?:auth|jwt|creds)|sess(?:ion)?_?id)$/,
    example: 'npm_token',
  },
  {
    kind: 'token',
    pattern: /(?:(?:api|app|access|private|account|license)keys?|[a-z\d]_(?:keys?|pat|dsn|salt))$/,
    example: 'sentry_dsn',
  },
  {
    kind: 'possible',
    pattern: /(?:^|_)(?:keys?|sid|sess|session|seed|salt|tokens|bearer|signature)$/,
    example: 'shop_session',
  },
  { kind: 'possible', pattern: /(?:^|_)(?:password|secret|token|api_key)_/, example: 'token_github' },
);

/** With one of these words before it, a word such as `key` or `phrase` is a secret's name. */
const FIRST_OF_TWO = wording(
  /\b(api|access|secret|private|licen[cs]e|signing|encryption|master|seed|recovery|backup|mnemonic|pass|security) $/i,
  'Paste the recovery ',
);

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
  return NO_SECRET.test(words) ? undefined : KINDS.find(({ pattern }) => pattern.test(words))?.kind;
}
