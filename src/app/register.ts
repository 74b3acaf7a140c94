import { subscribe } from 'node:diagnostics_channel';
import { appendFileSync, chmodSync, copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { run } from 'probot';
import { SmeeClient } from 'smee-client';
import { parse, stringify } from 'yaml';
import { packageFile } from '../local/package-file.js';
import { listenAddress, localUrl } from './environment.js';
import { gitHubAddresses, webhookPath } from './settings.js';

/** The address by which the user's browser came, which is the best guess at the one that GitHub can reach. */
function publicUrl({ headers }: IncomingMessage): string {
  const first = (value: string | string[] | undefined): string | undefined => value?.toString().split(',')[0];
  return `${first(headers['x-forwarded-proto']) ?? 'http'}://${first(headers['x-forwarded-host']) ?? headers.host}`;
}

function writeManifest(base: string): void {
  const url = process.env.WEBHOOK_PROXY_URL || base + webhookPath();
  const manifest = parse(readFileSync(packageFile('app.yml'), 'utf8'));
  writeFileSync('app.yml', stringify({ ...manifest, hook_attributes: { url } }));
}

/** Appends, so that the user's own lines and comments stay, to a file that only its owner can read. */
function saveEnv(file: string, values: Record<string, string | undefined>): Record<string, string | undefined> {
  const lines = Object.entries(values).flatMap(([name, value]) =>
    // The App signs nobody in, so it has no use for the OAuth client.
    value && !name.startsWith('GITHUB_CLIENT_') ? `${name}=${value.replace(/\r?\n/g, '\\n')}` : [],
  );
  appendFileSync(file, '\n');
  chmodSync(file, 0o600);
  appendFileSync(file, `${lines.join('\n')}\n`);
  return Object.assign(process.env, values);
}

/** Probot's flow knows `GHE_HOST` but not `GITHUB_API_URL`. */
function aimAtOurGitHub(): void {
  const { apiUrl, serverUrl } = gitHubAddresses();
  if (serverUrl === 'https://github.com') return;
  const { host, protocol } = new URL(serverUrl);
  Object.assign(process.env, { GHE_HOST: host, GHE_PROTOCOL: protocol.slice(0, -1) });
  const send = globalThis.fetch;
  const assumed = `${protocol}//${host}/api/v3`;
  globalThis.fetch = (url, init) => send(typeof url === 'string' ? url.replace(assumed, apiUrl) : url, init);
}

/**
 * Runs Probot's registration flow. Probot takes the manifest from the working folder on each request, and would point
 * the webhook at `/`, so it is run in a folder of its own, where the manifest is written just before it is read.
 */
export async function register(): Promise<void> {
  const envFile = resolve('.env');
  const address = listenAddress();
  aimAtOurGitHub();
  const folder = mkdtempSync(join(tmpdir(), 'proofgate-register-'));
  process.chdir(folder);
  process.once('exit', () => {
    process.chdir(tmpdir());
    rmSync(folder, { recursive: true, force: true });
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(0));
  copyFileSync(packageFile('package.json'), 'package.json');
  writeManifest(localUrl(address));
  subscribe('http.server.request.start', (message) =>
    writeManifest(publicUrl((message as { request: IncomingMessage }).request)),
  );
  await run(() => {}, { SmeeClient, updateEnv: (values) => saveEnv(envFile, values) });
}
