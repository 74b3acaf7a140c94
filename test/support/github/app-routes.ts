import { randomUUID } from 'node:crypto';
import { found, paged, Reply } from './reply.js';

/** GitHub's log of webhook deliveries. `redeliver` is called with a delivery that the App asks for again. */
export function addDeliveryLog(github, redeliver) {
  const rows = [];
  const record = (delivery, status) =>
    // As on github.com, an id is past what a double holds exactly.
    rows.unshift({ ...delivery, id: 2n ** 60n + BigInt(2 * rows.length + 1), status_code: status });
  const toJson = ({ id, guid, event, status_code }) => ({
    id: `bigint:${id}`,
    guid,
    event,
    status_code,
    delivered_at: new Date().toISOString(),
  });
  github.addRoutes({
    'GET /app/hook/deliveries': (request) =>
      paged(request, rows.map(toJson), (page) => Buffer.from(JSON.stringify(page).replace(/"bigint:(\d+)"/g, '$1'))),
    'POST /app/hook/deliveries/:id/attempts': async ({ params }) => {
      const delivery = found(rows.find(({ id }) => String(id) === params.id));
      record(delivery, await redeliver(delivery));
      return new Reply(202, {});
    },
  });
  return {
    /** Notes a delivery that ended in `status`, and gives its id. */
    add(event, payload, status, guid = randomUUID()) {
      record({ guid, event, payload }, status);
      return guid;
    },
  };
}
