import { renderDashboard } from '../../audit/dashboard/page.js';
import { recurringFailures } from '../../store/reports.js';
import { scoredIssues } from '../../store/scores.js';
import { INDEXED_ISSUES } from '../research.js';
import { admit } from './access.js';
import { Refusal, type Route } from './exchange.js';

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
