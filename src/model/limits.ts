import { InputError } from './errors.js';

export interface Limit {
  bytes: number;
  label: string;
}

export const BODY_LIMIT: Limit = { bytes: 262_144, label: '262,144 bytes' };
export const CONFIG_LIMIT: Limit = { bytes: 256 * 1024, label: '256 KB' };
export const CI_REPORT_LIMIT: Limit = { bytes: 200 * 1024 * 1024, label: '200 MB' };
export const REPORT_REQUEST_LIMIT: Limit = { bytes: 1024 * 1024, label: '1 MB' };
/** Of a backlog or a transcript, which may be of any size. */
export const LINE_LIMIT: Limit = { bytes: 64 * 1024 * 1024, label: '64 MB' };
/** GitHub's cap on a webhook, which is the largest thing a `.json` target can be. */
export const PAYLOAD_LIMIT: Limit = { bytes: 25 * 1024 * 1024, label: '25 MB' };

export function assertWithin(limit: Limit, bytes: number, subject: string): void {
  if (bytes > limit.bytes) throw new InputError(`${subject} is over the limit of ${limit.label}.`);
}

export function assertBodyWithinLimit(body: string): void {
  assertWithin(BODY_LIMIT, Buffer.byteLength(body), 'The body');
}
