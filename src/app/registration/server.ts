import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import { SmeeClient } from 'smee-client';
import { createApi } from '../../github/client.js';
import { objectOr } from '../../model/api-shapes.js';
import { CONFIG_LIMIT } from '../../model/limits.js';
import { listenAddress } from '../environment.js';
import { type HttpAnswer, header, json, Refusal, readBody } from '../http/exchange.js';
import { startListening } from '../http/server.js';
import { describeError } from '../log.js';
import { smeeFetch } from '../relay.js';
import { gitHubAddresses } from '../settings.js';
import { saveEnv } from './env-file.js';
import { registrationPage } from './page.js';

const redirect = (location: string): HttpAnswer => ({ status: 302, headers: { location }, body: '' });

/** The address by which the user's browser came, which is the best guess at the one that GitHub can reach. */
function publicUrl(request: IncomingMessage): string {
  const first = (name: string): string | undefined => header(request, name)?.split(',')[0];
  return `${first('x-forwarded-proto') ?? 'http'}://${first('x-forwarded-host') ?? first('host')}`;
}

function saveCredentials(id: unknown, pem: unknown, secret: unknown): void {
  if (!/^\d+$/.test(String(id)) || typeof pem !== 'string' || typeof secret !== 'string') {
    throw new Refusal(400, "The App's id, private key and webhook secret are all needed.");
  }
  saveEnv({ APP_ID: String(id), PRIVATE_KEY: pem, WEBHOOK_SECRET: secret });
}

/** The paths are those of Probot's own flow, which reads its manifest only from the working folder. */
async function answer(request: IncomingMessage): Promise<HttpAnswer> {
  const { pathname, searchParams } = new URL(request.url ?? '/', 'http://localhost');
  if (pathname === '/probot/setup') {
    const github = createApi(undefined, gitHubAddresses().apiUrl);
    const { data } = await github.rest.apps.createFromManifest({ code: searchParams.get('code') ?? '' });
    saveCredentials(data.id, data.pem, data.webhook_secret);
    return redirect(`${data.html_url}/installations/new`);
  }
  if (pathname === '/probot/import' && request.method === 'POST') {
    const { appId, pem, webhook_secret } = objectOr(JSON.parse(String(await readBody(request, CONFIG_LIMIT))));
    saveCredentials(appId, pem, webhook_secret);
    return json(200, { ok: true });
  }
  if (request.method !== 'GET') throw new Refusal(404, 'The App is not registered yet.');
  if (pathname !== '/probot') return redirect('/probot');
  return { status: 200, headers: { 'content-type': 'text/html' }, body: registrationPage(publicUrl(request)) };
}

async function openRelayChannel(): Promise<void> {
  if (process.env.WEBHOOK_PROXY_URL || process.env.NO_SMEE_SETUP === 'true') return;
  try {
    saveEnv({ WEBHOOK_PROXY_URL: await SmeeClient.createChannel({ fetch: smeeFetch }) });
  } catch {
    console.warn('Could not open a channel on smee.io. GitHub will send webhooks to the address that you open.');
  }
}

/** Serves the registration page until an App's credentials are saved, or `signal` aborts. */
export async function register(signal: AbortSignal): Promise<void> {
  await openRelayChannel();
  const server = createServer(async (request, response) => {
    const { status, headers, body } = await answer(request).catch((error: unknown) =>
      json(error instanceof Refusal ? error.status : 400, { message: describeError(error) }),
    );
    response.writeHead(status, { connection: 'close', ...headers }).end(body, () => {
      if (process.env.APP_ID) stop();
    });
  });
  const stop = (): void => server.close().closeAllConnections();
  console.log(`Listening on ${await startListening(server, listenAddress())} - open it to register the App.`);
  if (signal.aborted) return stop();
  signal.addEventListener('abort', stop);
  await once(server, 'close');
}
