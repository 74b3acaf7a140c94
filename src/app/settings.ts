import { createPrivateKey } from 'node:crypto';
import { resolve } from 'node:path';
import { getPrivateKey } from '@probot/get-private-key';
import { apiUrl, serverUrl } from '../github/host.js';
import { InputError, messageOf } from '../model/errors.js';
import type { DatabaseLocation } from '../store/engine.js';
import { listenAddress, wholeNumber } from './environment.js';

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'];

export interface AppSettings {
  appId: number;
  privateKey: string;
  webhookSecret: string;
  webhookPath: string;
  webhookProxyUrl?: string;
  /** Without it, the report and dashboard routes are off. */
  keySecret?: string;
  host: string;
  port: number;
  apiUrl: string;
  serverUrl: string;
  database: DatabaseLocation;
  writeIntervalMs: number;
  /** The longest that a check run stays in progress. */
  waitSeconds: number;
  /** The most issues that the duplicate indexes hold, over all repositories. */
  issuesInMemory: number;
  logLevel: string;
}

export const webhookPath = (): string => process.env.WEBHOOK_PATH || '/api/github/webhooks';

/** `GITHUB_API_URL`, else the Enterprise Server that Probot's `GHE_HOST` names, else github.com. */
export function gitHubAddresses(): Pick<AppSettings, 'apiUrl' | 'serverUrl'> {
  const { GITHUB_API_URL, GHE_HOST, GHE_PROTOCOL } = process.env;
  const enterprise = GHE_HOST && `${GHE_PROTOCOL || 'https'}://${GHE_HOST}/api/v3`;
  const env = { ...process.env, GITHUB_API_URL: GITHUB_API_URL || enterprise };
  if (!/^https?:\/\//.test(apiUrl(env)) || !URL.canParse(apiUrl(env))) {
    throw new InputError('GITHUB_API_URL must be an address such as https://github.example.com/api/v3.');
  }
  return { apiUrl: apiUrl(env), serverUrl: serverUrl(env) };
}

function readPrivateKey(): string {
  try {
    const key = getPrivateKey();
    if (key) return String(createPrivateKey(key).export({ type: 'pkcs8', format: 'pem' }));
  } catch (error) {
    const cause = messageOf(error).replace(/^\[.*?\] /, '');
    throw new InputError(`The private key (PRIVATE_KEY or PRIVATE_KEY_PATH) cannot be used: ${cause}`);
  }
  throw new InputError("APP_ID is set, but there is no private key. Set PRIVATE_KEY or PRIVATE_KEY_PATH to the App's.");
}

function readDatabase(): DatabaseLocation {
  const { DATABASE_URL: url, PROOFGATE_DATA_DIR: folder } = process.env;
  if (!url) return { folder: resolve(folder || '.proofgate') };
  if (/^postgres(ql)?:\/\//.test(url)) return { url };
  throw new InputError('DATABASE_URL must start with postgres:// or postgresql://.');
}

function readLogLevel(): string {
  const level = process.env.LOG_LEVEL?.toLowerCase() || 'info';
  if (LOG_LEVELS.includes(level)) return level;
  throw new InputError(`LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not "${level}".`);
}

/** The settings in the environment; `undefined` for a first-time user, who has no App yet. */
export function readSettings(): AppSettings | undefined {
  const { env } = process;
  if (!env.APP_ID) {
    if (!env.PRIVATE_KEY && !env.PRIVATE_KEY_PATH && env.NODE_ENV !== 'production') return undefined;
    throw new InputError('APP_ID is not set. The App needs APP_ID, PRIVATE_KEY and WEBHOOK_SECRET: see docs/app.md.');
  }
  if (!env.WEBHOOK_SECRET?.trim()) {
    // Probot would go on with the secret `development`.
    throw new InputError("WEBHOOK_SECRET is not set, so anyone could forge a webhook. Set it to the App's secret.");
  }
  return {
    appId: wholeNumber('APP_ID', 0, Number.MAX_SAFE_INTEGER),
    privateKey: readPrivateKey(),
    webhookSecret: env.WEBHOOK_SECRET,
    webhookPath: webhookPath(),
    webhookProxyUrl: env.WEBHOOK_PROXY_URL || undefined,
    keySecret: env.PROOFGATE_KEY_SECRET || undefined,
    ...listenAddress(),
    ...gitHubAddresses(),
    database: readDatabase(),
    writeIntervalMs: wholeNumber('PROOFGATE_WRITE_INTERVAL_MS', 1000, 60_000),
    waitSeconds: wholeNumber('PROOFGATE_WAIT_SECONDS', 3600, 86_400),
    issuesInMemory: wholeNumber('PROOFGATE_ISSUES_IN_MEMORY', 20_000, 10_000_000),
    logLevel: readLogLevel(),
  };
}
