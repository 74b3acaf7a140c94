import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

export const KEY_SCOPES = ['report', 'read'] as const;
export type KeyScope = (typeof KEY_SCOPES)[number];

export interface KeyClaim {
  /** What `revoked-keys` lists. It starts with a letter, so YAML never reads it as a number. */
  id: string;
  scope: KeyScope;
}

const KEY = /^pgk1_(report|read)_(k[0-9a-f]{11})_[\w-]{43}$/;

const sign = (secret: string, text: string): string => createHmac('sha256', secret).update(text).digest('base64url');

function spell(secret: string, repository: string, { id, scope }: KeyClaim): string {
  const head = `pgk1_${scope}_${id}`;
  return `${head}_${sign(secret, `${head}\n${repository.toLowerCase()}`)}`;
}

export function isSameSecret(given: string, wanted: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(wanted)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** A new key for `owner/repo`. It is signed, not stored, so making one needs no database. */
export function makeKey(secret: string, repository: string, scope: KeyScope): KeyClaim & { key: string } {
  const claim = { id: `k${randomBytes(6).toString('hex').slice(1)}`, scope };
  return { ...claim, key: spell(secret, repository, claim) };
}

/** What a key is good for; `undefined` unless it was made with this secret for this repository. */
export function readKey(secret: string, repository: string, key: string): KeyClaim | undefined {
  const [, scope, id] = KEY.exec(key) ?? [];
  const claim = id ? { id, scope: scope as KeyScope } : undefined;
  return claim && isSameSecret(key, spell(secret, repository, claim)) ? claim : undefined;
}

export function isRevoked(id: string, revokedKeys: string[]): boolean {
  return revokedKeys.some((revoked) => revoked.trim().toLowerCase() === id);
}

/** What `proofgate jobs` shows to the App. Whoever has the App's own settings can make it. */
export function operatorToken(webhookSecret: string): string {
  return sign(webhookSecret, 'proofgate operator 1');
}
