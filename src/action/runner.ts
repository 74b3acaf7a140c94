import { context, getOctokit } from '@actions/github';
import * as z from 'zod';
import { openRepository } from '../github/client.js';
import { KeptAnswers, shareReads } from '../github/conditional-requests.js';
import { apiUrl } from '../github/host.js';
import type { Repository } from '../github/repository.js';
import { addRetries } from '../github/retry.js';
import { type JsonObject, numberOr, objectOr } from '../model/api-shapes.js';
import { InputError } from '../model/errors.js';
import type { Gate } from '../pull-requests/live/gate.js';
import { httpFetch } from './http.js';
import { type Inputs, readInputs } from './inputs.js';

/** One run of the Action: its inputs, its event and its way to GitHub. */
export interface ActionRun {
  inputs: Inputs;
  eventName: string;
  payload: JsonObject;
  repo: Repository;
  workspace: string;
  gate: Gate;
  /** Makes the next reads go to GitHub again. */
  forgetReads(): void;
}

function thisJob(): Gate['job'] {
  const { GITHUB_JOB = '', GITHUB_RUN_ID, GITHUB_WORKFLOW, GITHUB_WORKFLOW_REF = '' } = process.env;
  return {
    name: GITHUB_JOB,
    runId: Number(GITHUB_RUN_ID) || undefined,
    workflowName: GITHUB_WORKFLOW,
    workflowPath: /\.github\/workflows\/[^@]+/.exec(GITHUB_WORKFLOW_REF)?.[0],
  };
}

export function startRun(): ActionRun {
  const { GITHUB_EVENT_PATH, GITHUB_WORKSPACE } = process.env;
  // Zod would compile each schema for speed, which takes longer than parsing one config without that.
  z.config({ jitless: true });
  const inputs = readInputs();
  if (!GITHUB_EVENT_PATH)
    throw new InputError('GITHUB_EVENT_PATH is not set. Outside GitHub Actions, use the `proofgate` command.');
  const octokit = getOctokit(inputs.token, {
    baseUrl: apiUrl(),
    userAgent: 'proofgate',
    request: { fetch: httpFetch },
  });
  addRetries(octokit);
  return {
    inputs,
    eventName: context.eventName,
    payload: context.payload,
    repo: openRepository(octokit, context.repo, inputs.botLogin),
    workspace: GITHUB_WORKSPACE || process.cwd(),
    gate: {
      checkName: inputs.checkName,
      job: thisJob(),
      postsStatus: inputs.status,
      reportsFromRunId: inputs.reports.length > 0 ? numberOr(objectOr(context.payload.workflow_run).id) : undefined,
    },
    forgetReads() {},
  };
}

/** For judging pull requests: a judgement reads each thing once, and the next one only asks whether it has changed. */
export function sharingReads(run: ActionRun): ActionRun {
  new KeptAnswers().attach(run.repo.api);
  return { ...run, forgetReads: shareReads(run.repo.api) };
}
