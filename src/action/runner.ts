import { readFileSync } from 'node:fs';
import { createApi, openRepository } from '../github/client.js';
import type { Repository } from '../github/repository.js';
import { type JsonObject, objectOr, stringOr } from '../model/api-shapes.js';
import { InputError, messageOf } from '../model/errors.js';
import { type Inputs, readInputs } from './inputs.js';
import { Transport } from './transport.js';

/** One run of the Action: its inputs, its event and its way to GitHub. */
export interface Run {
  inputs: Inputs;
  eventName: string;
  payload: JsonObject;
  repo: Repository;
  workspace: string;
  /** Resolves once the requests made so far have left. */
  requestsSent(): Promise<void>;
}

function readPayload(path: string | undefined): JsonObject {
  if (!path) throw new InputError('GITHUB_EVENT_PATH is not set. Outside GitHub Actions, use the `proofgate` command.');
  try {
    return objectOr(JSON.parse(readFileSync(path, 'utf8')));
  } catch (error) {
    throw new InputError(`Cannot read the event at ${path}: ${messageOf(error)}`);
  }
}

/** The toolkit's client knows the runner's proxy settings, and is slow to load, so it is used only behind a proxy. */
async function proxiedFetch(): Promise<typeof fetch | undefined> {
  const { https_proxy, HTTPS_PROXY } = process.env;
  if (!https_proxy && !HTTPS_PROXY) return undefined;
  return (await import('@actions/github/lib/utils')).defaults.request?.fetch;
}

export async function startRun(): Promise<Run> {
  const { GITHUB_EVENT_NAME = '', GITHUB_EVENT_PATH, GITHUB_REPOSITORY, GITHUB_WORKSPACE } = process.env;
  const inputs = readInputs();
  const payload = readPayload(GITHUB_EVENT_PATH);
  const [owner, repo] = (GITHUB_REPOSITORY || stringOr(objectOr(payload.repository).full_name) || '').split('/');
  if (!owner || !repo) throw new InputError('GITHUB_REPOSITORY is not set to `owner/repo`.');
  const transport = new Transport();
  const api = createApi(inputs.token, (await proxiedFetch()) ?? transport.fetch);
  return {
    inputs,
    eventName: GITHUB_EVENT_NAME,
    payload,
    repo: openRepository(api, { owner, repo }, inputs.botLogin),
    workspace: GITHUB_WORKSPACE || process.cwd(),
    requestsSent: () => transport.sent(),
  };
}
