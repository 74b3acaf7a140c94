import { parse } from 'yaml';
import { type JsonObject, objectOr, stringOr } from '../model/api-shapes.js';
import { CONFIG_LIMIT } from '../model/limits.js';
import { readFileIfSmall } from './contents.js';
import { ifPermitted } from './errors.js';
import type { Repository } from './repository.js';

export const WORKFLOWS_FOLDER = '.github/workflows';
const MAX_NAME_CHARS = 1000;

export interface DeclaredJob {
  id: string;
  /** Its `name:`, which may hold expressions, or else its id. */
  name: string;
  /** The workflow that it calls, whose jobs this file does not show. */
  uses?: string;
  hasMatrix: boolean;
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
    id,
    name: (stringOr(objectOr(job).name) ?? id).trim().slice(0, MAX_NAME_CHARS),
    uses: stringOr(objectOr(job).uses),
    hasMatrix: 'matrix' in objectOr(objectOr(job).strategy),
  }));
}
