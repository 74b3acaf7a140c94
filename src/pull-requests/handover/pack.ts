import { gunzipSync, gzipSync } from 'node:zlib';
import { redactSecrets } from '../../redact/redact.js';
import { type HandedEvidence, handoverSchema } from './schema.js';
import { shortened } from './trim.js';

// Evidence travels in a job's annotations, which the runner writes even where the job's token can write nothing.

export const HANDOVER_TITLE = 'Evidence for Proofgate';
/** The runner keeps ten notices of a step, and cuts each at 4,096 characters. */
const MAX_PARTS = 9;
const PART_CHARS = 4000;
const MAX_UNPACKED_BYTES = 4 * 2 ** 20;
const PART = /^proofgate:evidence (\d+)\/(\d+) ([A-Za-z0-9+/=]+)$/;

function plain(_key: string, value: unknown): unknown {
  // The runner masks secrets only in text that it can read.
  if (typeof value === 'string') return redactSecrets(value);
  if (value === Number.POSITIVE_INFINITY) return Number.MAX_SAFE_INTEGER;
  if (!(value instanceof Map)) return value;
  const keys = [...value.keys()];
  if (typeof keys[0] !== 'number') return keys.map((key) => ({ key, value: value.get(key) }));
  return { ran: keys.filter((line) => value.get(line)), missed: keys.filter((line) => !value.get(line)) };
}

function encode(sha: string, evidence: HandedEvidence): string | undefined {
  const json = Buffer.from(`{"v":1,"sha":${JSON.stringify(sha)},"evidence":${JSON.stringify(evidence, plain)}}`);
  const packed = json.length <= MAX_UNPACKED_BYTES ? gzipSync(json).toString('base64') : undefined;
  return packed && packed.length <= MAX_PARTS * PART_CHARS ? packed : undefined;
}

/** The messages of the annotations. Lists are shortened, the least telling rows first, until it all fits. */
export function packEvidence(sha: string, evidence: HandedEvidence): string[] {
  let packed = encode(sha, evidence);
  for (let rows = 1024; !packed && rows >= 1; rows /= 2) packed = encode(sha, shortened(evidence, rows));
  const whole = packed ?? encode(sha, { isPartial: true }) ?? '';
  const count = Math.ceil(whole.length / PART_CHARS);
  return Array.from(
    { length: count },
    (_, at) => `proofgate:evidence ${at + 1}/${count} ${whole.slice(at * PART_CHARS, (at + 1) * PART_CHARS)}`,
  );
}

function decode(packed: string): unknown {
  try {
    return JSON.parse(gunzipSync(Buffer.from(packed, 'base64'), { maxOutputLength: MAX_UNPACKED_BYTES }).toString());
  } catch {
    return undefined;
  }
}

/** `undefined` where the messages hold no evidence. Evidence counts only for the commit that it names. */
export function unpackEvidence(sha: string, messages: string[]): HandedEvidence | 'unreadable' | undefined {
  const parts = [...new Set(messages)].map((message) => PART.exec(message.trim())).filter((part) => part !== null);
  if (parts.length === 0) return undefined;
  if (parts.some(([, , count]) => Number(count) !== parts.length)) return 'unreadable';
  const packed = parts.sort((a, b) => Number(a[1]) - Number(b[1])).map(([, , , text]) => text);
  const { data } = handoverSchema.safeParse(decode(packed.join('')));
  return data?.sha === sha ? data.evidence : 'unreadable';
}
