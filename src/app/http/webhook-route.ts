import type { Probot } from 'probot';
import { statusOf } from '../../github/errors.js';
import { InputError } from '../../model/errors.js';
import { PAYLOAD_LIMIT } from '../../model/limits.js';
import { header, json, Refusal, type Route, readBody } from './exchange.js';

type Delivery = Parameters<Probot['webhooks']['verifyAndReceive']>[0];

/** In place of Probot's middleware, which has no size limit and answers 202 after nine seconds, stored or not. */
export const receiveWebhook: Route = async ({ probot }, request) => {
  const required = (name: string): string => {
    const value = header(request, name);
    if (!value) throw new Refusal(400, `The header ${name} is missing.`);
    return value;
  };
  const [id, name] = [required('x-github-delivery'), required('x-github-event')];
  const signature = required('x-hub-signature-256');
  const payload = (await readBody(request, PAYLOAD_LIMIT)).toString();
  if (!/^\s*\{/.test(payload)) throw new Refusal(400, 'The payload is not an object in JSON (application/json).');
  try {
    await probot.webhooks.verifyAndReceive({ id, name, signature, payload } as Delivery);
  } catch (error) {
    const cause: unknown = error instanceof AggregateError ? error.errors[0] : error;
    if (cause instanceof InputError) throw cause;
    if (cause instanceof SyntaxError) throw new Refusal(400, 'The payload is not JSON.');
    throw statusOf(cause) === 400 ? new Refusal(400, 'The signature does not match.') : error;
  }
  return json(200, { ok: true });
};
