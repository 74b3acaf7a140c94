import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

export const KEY_SCOPES = ['report', 'read'] as const;
export type KeyScope = (typeof KEY_SCOPES)[number];

export interface KeyClaim {
  /** What `revoked-keys` lists. It starts with a letter, so YAML never reads it as a number. */
  id: string;
  scope: KeyScope;
  /** With the name that it was made for, this says which repository it belongs to. 0 for a key of release 0.1.0. */
  madeAt: number;
}

const ID = 'k[0-9a-f]{11}';
const KEY = new RegExp(`^pgk1_(report|read)_(${ID})_([\\w-]{43})$`);
/** The last part of a key starts with the time at which it was made, in base 36. In release 0.1.0 it is all signature. */
const TIME_CHARS = 9;

const sign = (secret: string, text: string): string => createHmac('sha256', secret).update(text).digest('base64url');

function spell(secret: string, repository: string, { id, scope, madeAt }: KeyClaim): string {
  const head = `pgk1_${scope}_${id}`;
  const signed = `${head}\n${repository.toLowerCase()}`;
  if (madeAt === 0) return `${head}_${sign(secret, signed)}`;
  const time = madeAt.toString(36).padStart(TIME_CHARS, '0');
  return `${head}_${time}${sign(secret, `${signed}\n${time}`).slice(TIME_CHARS)}`;
}

export function isSameSecret(given: string, wanted: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(wanted)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** A new key for `owner/repo`. It is signed, not stored, so making one needs no database. */
export function makeKey(secret: string, repository: string, scope: KeyScope): KeyClaim & { key: string } {
  const claim = { id: `k${randomBytes(6).toString('hex').slice(1)}`, scope, madeAt: Date.now() };
  return { ...claim, key: spell(secret, repository, claim) };
}

/** What a key is good for; `undefined` unless it was made with this secret for this repository. */
export function readKey(secret: string, repository: string, key: string): KeyClaim | undefined {
  const [, scope, id, last] = KEY.exec(key) ?? [];
  if (!id || !last) return undefined;
  return [Number.parseInt(last.slice(0, TIME_CHARS), 36) || 0, 0]
    .map((madeAt) => ({ id, scope: scope as KeyScope, madeAt }))
    .find((claim) => isSameSecret(key, spell(secret, repository, claim)));
}

export const isKeyShaped = (text: string): boolean => KEY.test(text);

export function keyIdsIn(text: string): string[] {
  return text.match(new RegExp(`\\b${ID}\\b`, 'gi')) ?? [];
}

/** What `proofgate jobs` shows to the App. Whoever has the App's own settings can make it. */
export function operatorToken(webhookSecret: string): string {
  return sign(webhookSecret, 'proofgate operator 1');
}
