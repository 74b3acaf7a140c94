import { once } from 'node:events';
import { appendFileSync, chmodSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import { SmeeClient } from 'smee-client';
import { parse } from 'yaml';
import { packageFile } from '../files/package-file.js';
import { createApi } from '../github/client.js';
import { objectOr } from '../model/api-shapes.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { htmlText } from '../text/escape.js';
import { listenAddress } from './environment.js';
import { type HttpAnswer, header, json, Refusal, readBody } from './http/exchange.js';
import { startListening } from './http/server.js';
import { describeError } from './log.js';
import { smeeFetch } from './relay.js';
import { gitHubAddresses, webhookPath } from './settings.js';

/** Sets the values, and appends them to `.env`, which only its owner may read. The user's own lines stay. */
function saveEnv(values: Record<string, string>): void {
  const lines = Object.entries(values).map(([name, value]) =>
    value.includes('\n') ? `${name}="${value.replace(/\r?\n/g, '\\n')}"` : `${name}=${value}`,
  );
  appendFileSync('.env', '\n');
  chmodSync('.env', 0o600);
  appendFileSync('.env', `${lines.join('\n')}\n`);
  Object.assign(process.env, values);
}

/** A form that hands `app.yml` to GitHub. `base` is the address at which this server is reached. */
const RELAY_WARNING = `<p>Webhooks will come through the channel in <code>WEBHOOK_PROXY_URL</code>, and anyone who knows its address
can read them. On a server, remove that from <code>.env</code> and set <code>NO_SMEE_SETUP=true</code>.</p>`;

function registrationPage(base: string): string {
  const { GH_ORG, WEBHOOK_PROXY_URL } = process.env;
  const manifest = JSON.stringify({
    ...parse(readFileSync(packageFile('app.yml'), 'utf8')),
    hook_attributes: { url: WEBHOOK_PROXY_URL || base + webhookPath() },
    redirect_url: `${base}/probot/setup`,
  });
  const action = `${gitHubAddresses().serverUrl}${GH_ORG ? `/organizations/${GH_ORG}` : ''}/settings/apps/new`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Register Proofgate</title>
<body style="font: 1rem/1.5 system-ui; max-width: 36rem; margin: 4rem auto; padding: 0 1rem">
<h1>Register Proofgate</h1>
<p>GitHub will ask you to name the App and to choose its repositories. Its credentials are saved in <code>.env</code>.</p>
<form method="post" action="${htmlText(action)}">
<input name="manifest" type="hidden" value='${manifest.replaceAll('&', '&amp;').replaceAll("'", '&#39;')}'>
<button style="font: inherit; padding: 0.5rem 1rem">Register GitHub App</button>
</form>
${WEBHOOK_PROXY_URL ? RELAY_WARNING : ''}
<p>To use an App that you have already, set <code>APP_ID</code>, <code>PRIVATE_KEY_PATH</code> and
<code>WEBHOOK_SECRET</code>, and start Proofgate again.</p>
`;
}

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
