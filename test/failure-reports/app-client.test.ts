import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, test, vi } from 'vitest';
import { sendToApp } from '../../src/failure-reports/delivery/app-client.js';
import { receiveReports } from '../../src/failure-reports/filing/receive.js';
import { REPORT } from '../support/reports.js';

test('a stopped failure is sent where an App of an earlier release cannot take it for a report', async () => {
  let sent: unknown;
  const server = createServer(async (request, response) => {
    sent = await json(request);
    response.writeHead(202).end('{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  vi.stubEnv('PROOFGATE_URL', `http://127.0.0.1:${server.address().port}`);
  vi.stubEnv('PROOFGATE_KEY', 'key');
  const stopped = { ...REPORT, status: 'stopped', lastSeen: '2026-03-03', statusReason: 'It passed.' };
  await sendToApp('acme/app', stopped, { id: 'a', seenAt: '2026-03-09T00:00:00Z' }).finally(() => server.close());
  expect(sent).toEqual({ reports: [], stopped: [stopped] });
  expect(await receiveReports(sent)).toEqual([stopped]);
});
