import { createHash, randomUUID } from 'node:crypto';
import { renderDashboard } from '../../audit/dashboard/page.js';
import { receiveReports } from '../../failure-reports/filing/receive.js';
import { InputError } from '../../model/errors.js';
import { REPORT_REQUEST_LIMIT } from '../../model/limits.js';
import { recurringFailures } from '../../store/reports.js';
import { scoredIssues } from '../../store/scores.js';
import { decodeText } from '../../text/text.js';
import { toJob } from '../jobs.js';
import { INDEXED_ISSUES } from '../research.js';
import { referenceTo } from '../work/visit.js';
import { admit, countUses } from './access.js';
import { header, json, Refusal, type Route, readBody } from './exchange.js';

function parseJson(bytes: Buffer): unknown {
  try {
    return JSON.parse(decodeText(bytes));
  } catch {
    // The parser's own message quotes the text, which has not been redacted.
    throw new InputError('The body is not JSON. Expected `{ "reports": [...] }`.');
  }
}

/** When the client says it met the failure, if that is a time in the past. */
function seenAt(claimed = ''): string {
  const time = Date.parse(claimed);
  return new Date(time > 0 && time < Date.now() ? time : Date.now()).toISOString();
}

export const acceptReports: Route = async (services, request, name) => {
  const { key, repositoryId, stored } = await admit(services, request, name, 'report');
  const reports = await receiveReports(parseJson(await readBody(request, REPORT_REQUEST_LIMIT)));
  // `admit` has already counted one of the reports against the key's limit.
  if (reports.length > 1) await countUses(services, key, reports.length - 1);
  const repository = stored ? referenceTo(stored) : { name, id: repositoryId };
  const given = header(request, 'idempotency-key') || randomUUID();
  // The CLI's own ids pass unchanged, so an occurrence is the same one however it is delivered.
  const id = /^[0-9a-f]{32}$/.test(given) ? given : createHash('sha256').update(given).digest('hex').slice(0, 32);
  const occurrence = { id, seenAt: seenAt(header(request, 'x-proofgate-seen-at')) };
  await services.queue.add(
    reports.map((report) =>
      toJob(`report ${repositoryId ?? name} ${report.fingerprint} ${id}`, {
        kind: 'report',
        repository,
        report,
        occurrence,
        keyId: key.id,
      }),
    ),
  );
  return json(202, { accepted: reports.length });
};

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
  'referrer-policy': 'no-referrer',
};

export const showDashboard: Route = async (services, request, name) => {
  const { stored } = await admit(services, request, name, 'read');
  if (!stored) throw new Refusal(503, `Nothing is known of ${name} yet, and GitHub cannot be reached.`);
  const url = `${services.settings.serverUrl}/${stored.name}`;
  const linked = <T extends { number?: number }>(row: T): T =>
    row.number === undefined ? row : { ...row, url: `${url}/issues/${row.number}` };
  const body = renderDashboard({
    subject: stored.name,
    url,
    generatedAt: new Date().toISOString(),
    issues: (await scoredIssues(services.db, stored.id, INDEXED_ISSUES)).map(linked),
    failures: (await recurringFailures(services.db, stored.id)).map(linked),
  });
  return { status: 200, headers: HEADERS, body };
};
