import { parse } from 'yaml';
import { type JsonObject, objectOr, stringOr } from '../model/api-shapes.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { readFileIfSmall } from './contents.js';
import { ifPermitted } from './errors.js';
import type { Repository } from './repository.js';

export const WORKFLOWS_FOLDER = '.github/workflows';

export interface DeclaredJob {
  /** Its `name:`, or else its id. */
  name: string;
  /** It calls another workflow, whose jobs this file does not show. */
  callsWorkflow: boolean;
}

export function readWorkflowFile({ api, slug }: Repository, path: string, ref: string): Promise<string | undefined> {
  return ifPermitted(readFileIfSmall(api, { ...slug, path, ref }, CONFIG_LIMIT));
}

/** GitHub does not run a workflow that it cannot read, so such a one is as good as empty. */
export function parseWorkflow(text: string): JsonObject {
  try {
    return objectOr(parse(text, { logLevel: 'error' }));
  } catch {
    return {};
  }
}

export function declaredJobs(text: string): DeclaredJob[] {
  return Object.entries(objectOr(parseWorkflow(text).jobs)).map(([id, job]) => ({
    name: stringOr(objectOr(job).name) ?? id,
    callsWorkflow: 'uses' in objectOr(job),
  }));
}
