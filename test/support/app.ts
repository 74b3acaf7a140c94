import { spawn } from 'node:child_process';
import { createHmac, generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { join } from 'node:path';
import { copyOfEmptyDatabase } from './database-template.js';
import { APP } from './github/state.js';
import { CLI, isolatedEnv, runCli, tempFolder, waitFor } from './processes.js';

export const WEBHOOK_SECRET = 'test-webhook-secret';
export const KEY_SECRET = 'test-key-secret';

const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
const running = new Set();
process.once('exit', () => {
  for (const child of running) child.kill('SIGKILL');
});

/** The settings of an App that talks to the stand-in, on a free port, with pacing off. */
export function appEnv(github, env = {}) {
  return {
    APP_ID: String(APP.id),
    PRIVATE_KEY: privateKey.export({ type: 'pkcs1', format: 'pem' }),
    WEBHOOK_SECRET,
    PROOFGATE_KEY_SECRET: KEY_SECRET,
    PROOFGATE_WRITE_INTERVAL_MS: '0',
    GITHUB_API_URL: github.url,
    HOST: '127.0.0.1',
    PORT: '0',
    NO_SMEE_SETUP: 'true',
    ...env,
  };
}

export function webhookHeaders(eventName, body, deliveryId = randomUUID(), secret = WEBHOOK_SECRET) {
  return {
    'content-type': 'application/json',
    'x-github-event': eventName,
    'x-github-delivery': deliveryId,
    'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
  };
}

/** A server in a process of its own, which says "Listening on <url>" once it is. */
export class ServerProcess {
  /** Everything that it has printed. */
  logs = '';

  constructor(args, { env, cwd = tempFolder() }) {
    this.child = spawn(process.execPath, args, { cwd, env: isolatedEnv(env), stdio: ['ignore', 'pipe', 'pipe'] });
    running.add(this.child);
    this.exited = once(this.child, 'close').finally(() => running.delete(this.child));
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        this.logs += text;
      });
    }
  }

  async listening() {
    const address = () => {
      if (!running.has(this.child)) throw new Error(`The server ended before it listened:\n${this.logs}`);
      return /Listening on (http:\/\/[\w.]+:\d+)/.exec(this.logs)?.[1];
    };
    this.url = await waitFor(address, 'the server to listen', 110_000);
    return this;
  }

  /** SIGTERM; gives the exit code. */
  async stop() {
    this.child.kill('SIGTERM');
    return (await this.exited)[0];
  }

  async kill() {
    this.child.kill('SIGKILL');
    await this.exited;
  }
}

class App extends ServerProcess {
  /** Sends a signed webhook; gives the response, whose body has been read. */
  async send(eventName, payload, deliveryId) {
    const body = JSON.stringify(payload);
    const headers = webhookHeaders(eventName, body, deliveryId);
    const response = await fetch(`${this.url}/api/github/webhooks`, { method: 'POST', headers, body });
    await response.arrayBuffer();
    return response;
  }

  /** `/metrics`, as sample name (with its labels) to value. */
  async metrics() {
    const lines = (await (await fetch(`${this.url}/metrics`)).text()).match(/^[^#].*/gm);
    return Object.fromEntries(lines.map((line) => line.split(' ')).map(([name, value]) => [name, Number(value)]));
  }

  /** Waits until no job is waiting or active. */
  async idle(timeoutMs = 100_000) {
    const isIdle = async () => {
      const metrics = await this.metrics();
      return metrics['proofgate_jobs{state="waiting"}'] + metrics['proofgate_jobs{state="active"}'] === 0;
    };
    await waitFor(isIdle, 'the App to be idle', timeoutMs).catch((error) => {
      throw new Error(`${error.message}:\n${this.logs.slice(-4000)}`);
    });
  }

  /** A new key, from `proofgate key`. */
  async key(repository = 'acme/app', scope = 'report') {
    const env = { PROOFGATE_KEY_SECRET: KEY_SECRET };
    return (await runCli(['key', repository, '--scope', scope], { env })).stdout.trim();
  }
}

/** Starts the built App against the stand-in. Pass an earlier App's `dataDir` to restart it. */
export async function startApp(github, { env = {}, dataDir, cli = CLI } = {}) {
  if (!env.DATABASE_URL) dataDir ??= await copyOfEmptyDatabase(join(tempFolder(), 'data'));
  const app = new App([cli, 'serve'], { env: appEnv(github, { PROOFGATE_DATA_DIR: dataDir, ...env }) });
  return Object.assign(await app.listening(), { dataDir });
}
