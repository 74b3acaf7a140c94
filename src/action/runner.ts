import { context } from '@actions/github';
import { getProxyForUrl } from 'proxy-from-env';
import { apiUrl, createApi, openRepository } from '../github/client.js';
import type { Repository } from '../github/repository.js';
import type { JsonObject } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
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

export async function startRun(): Promise<Run> {
  const { GITHUB_EVENT_PATH, GITHUB_WORKSPACE } = process.env;
  const inputs = readInputs();
  if (!GITHUB_EVENT_PATH)
    throw new InputError('GITHUB_EVENT_PATH is not set. Outside GitHub Actions, use the `proofgate` command.');
  const proxyUrl = getProxyForUrl(apiUrl());
  const transport = new Transport(proxyUrl ? (await import('./proxy.js')).proxyAgent(proxyUrl) : undefined);
  return {
    inputs,
    eventName: context.eventName,
    payload: context.payload,
    repo: openRepository(createApi(inputs.token, transport.fetch), context.repo, inputs.botLogin),
    workspace: GITHUB_WORKSPACE || process.cwd(),
    requestsSent: () => transport.sent(),
  };
}
