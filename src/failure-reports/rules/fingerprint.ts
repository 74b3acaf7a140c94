import { createHash } from 'node:crypto';
import type { FailureReport } from '../../model/failure-report.js';

/** Filed issues carry these, so the same parts must give the same value in every later release. */
export function fingerprintOf(...parts: string[]): string {
  return createHash('sha256').update(parts.join('\0').normalize('NFKC')).digest('hex').slice(0, 32);
}

export type Fingerprinted = Pick<FailureReport, 'fingerprint' | 'aliases'>;

export const fingerprintsOf = ({ fingerprint, aliases = [] }: Fingerprinted): string[] => [fingerprint, ...aliases];

export function isSameFailure(tally: Fingerprinted | undefined, report: Fingerprinted): boolean {
  return tally !== undefined && fingerprintsOf(tally).some((known) => fingerprintsOf(report).includes(known));
}
