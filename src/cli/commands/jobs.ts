import type { Command } from 'commander';
import { listenAddress, loadDotEnv, localUrl } from '../../app/environment.js';
import type { ListedJob } from '../../app/http/operator-routes.js';
import { operatorToken } from '../../app/keys.js';
import { proxiedFetch } from '../../github/fetch.js';
import { objectOr, stringOr } from '../../model/api-shapes.js';
import { InputError } from '../../model/errors.js';
import { plainText } from '../../text/escape.js';
import { plural } from '../../text/text.js';
import { print, printJson } from '../output.js';

const TIMEOUT_MS = 30_000;

/** Through the running App, since PGlite admits no second process. */
async function askApp<T>(method: string, url: string): Promise<T> {
  const secret = process.env.WEBHOOK_SECRET;
  if (!secret) throw new InputError("WEBHOOK_SECRET is not set. Run this with the App's environment or .env.");
  const headers = { authorization: `Bearer ${operatorToken(secret)}` };
  const response = await proxiedFetch(url, { method, headers, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch(() => {
    throw new InputError(`No App answers at ${url}. Start it, or say where it is with --url.`);
  });
  const body: unknown = await response.json().catch(() => undefined);
  if (response.ok && body) return body as T;
  throw new InputError(stringOr(objectOr(body).message) ?? `${url} answered ${response.status}, and not as the App.`);
}

function describe(jobs: ListedJob[]): string {
  if (jobs.length === 0) return 'No job is set aside.';
  const entries = jobs.map(({ id, task, failedAt, error }) => `${id}  ${failedAt}  ${task}\n  ${error}\n`);
  return `${entries.join('')}\n${plural(jobs.length, 'job')} set aside. Mend the cause, then run this with --retry.`;
}

export function define(command: Command): void {
  command
    .option('--retry [id...]', 'queue these jobs again, or all of them')
    .option('--url <url>', "the App's address, if not HOST and PORT on this machine")
    .option('--json', 'print JSON alone on stdout')
    .action(async (options: { retry?: true | string[]; url?: string; json?: boolean }) => {
      loadDotEnv();
      const url = `${options.url?.replace(/\/$/, '') ?? localUrl(listenAddress())}/api/jobs`;
      if (!options.retry) {
        const jobs = await askApp<ListedJob[]>('GET', url);
        return options.json ? printJson(jobs) : print(plainText(describe(jobs)));
      }
      const ids = (options.retry === true ? [] : options.retry).map((id) => `id=${encodeURIComponent(id)}`);
      const result = await askApp<{ retried: number }>('POST', `${url}/retry?${ids.join('&')}`);
      return options.json ? printJson(result) : print(`Queued ${plural(result.retried, 'job')} again.`);
    });
}
