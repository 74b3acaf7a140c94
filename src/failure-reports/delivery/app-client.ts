import { proxiedFetch } from '../../github/fetch.js';
import { stringOr } from '../../model/api-shapes.js';
import { InputError, messageOf } from '../../model/errors.js';
import type { FailureReport } from '../../model/failure-report.js';
import type { Occurrence } from '../rules/tally.js';
import { parseObject } from '../rules/tool-output.js';

const TIMEOUT_MS = 15_000;

/** One of the two settings is enough: if the user meant to use the App, reports must not go anywhere else. */
export function isAppSetUp(): boolean {
  return Boolean(process.env.PROOFGATE_URL || process.env.PROOFGATE_KEY);
}

/** Resolves once the App has stored the report. */
export async function sendToApp(repo: string, report: FailureReport, { id, seenAt }: Occurrence): Promise<void> {
  const address = process.env.PROOFGATE_URL?.trim().replace(/\/+$/, '');
  const key = process.env.PROOFGATE_KEY?.trim();
  if (!address || !key)
    throw new InputError(
      `${address ? 'PROOFGATE_KEY' : 'PROOFGATE_URL'} is not set; the App needs both PROOFGATE_URL and PROOFGATE_KEY.`,
    );
  if (!/^https?:\/\//i.test(address)) throw new InputError('PROOFGATE_URL must start with https:// or http://.');
  if (/[^!-~]/.test(key)) throw new InputError('PROOFGATE_KEY holds a character that no key has.');
  const response = await proxiedFetch(`${address}/api/repos/${repo}/reports`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${key}`,
      'content-type': 'application/json',
      'idempotency-key': id,
      'x-proofgate-seen-at': seenAt,
    },
    // An App of an earlier release would file a stopped report if it came among the others.
    body: JSON.stringify(report.status === 'stopped' ? { reports: [], stopped: [report] } : { reports: [report] }),
    // A login page behind a redirect would answer 200 and store nothing.
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error) => {
    throw new Error(`Could not reach the App at ${address}: ${messageOf(error.cause ?? error)}`);
  });
  const answer = parseObject(await response.text().catch(() => ''));
  if (response.status === 202) return;
  throw new Error(
    `The App answered ${response.status}: ${stringOr(answer.error ?? answer.message) ?? response.statusText}`,
  );
}
