import { createHash } from 'node:crypto';

/** Filed issues carry these, so the same parts must give the same value in every later release. */
export function fingerprintOf(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\0').normalize('NFKC')).digest('hex').slice(0, 32);
}
