import { LruMap } from 'toad-cache';
import type { Check, StoredCheckRun } from '../../github/checks.js';
import { ifPermitted, unlessGone } from '../../github/errors.js';
import { fullName, type Repository } from '../../github/repository.js';
import { parseWorkflow, readWorkflowFile, WORKFLOWS_FOLDER } from '../../github/workflow-files.js';
import { type JsonObject, objectOr, stringOr } from '../../model/api-shapes.js';
import { isNamedAfterJob } from '../../pull-requests/live/checks.js';
import { isByApp, isVerdict } from '../../pull-requests/live/gate.js';
import type { LoadedPullRequest } from '../../pull-requests/live/load.js';

const GATE_ACTION = /\/proofgate@/i;
const MAX_WORKFLOWS_READ = 60;
const FOLDER_MAX_AGE_MS = 5 * 60_000;

/** A workflow's `on:`, as event to filters. */
type Triggers = JsonObject;

export function isActionJob(check: Check): boolean {
  return isNamedAfterJob(check, 'proofgate') && check.outcome !== 'skipped';
}

function isGateStep(step: unknown): boolean {
  const inputs = objectOr(objectOr(step).with);
  const givesNoVerdict = inputs.transcript || ['dry-run', 'hand-over'].some((name) => String(inputs[name]) === 'true');
  return GATE_ACTION.test(stringOr(objectOr(step).uses) ?? '') && !givesNoVerdict;
}

/** The triggers of a workflow that runs the gate, and none for any other. */
function gateTriggers(text: string): Triggers {
  const { on, jobs } = GATE_ACTION.test(text) ? parseWorkflow(text) : {};
  if (!Object.values(objectOr(jobs)).some((job) => [objectOr(job).steps].flat().some(isGateStep))) return {};
  return typeof on === 'string' || Array.isArray(on)
    ? Object.fromEntries([on].flat().map((name) => [name, null]))
    : objectOr(on);
}

/** Whether it runs for every pull request into that branch. Where a filter leaves that open, the checks will tell. */
function alwaysRuns(triggers: Triggers, event: string, baseRef: string): boolean {
  const { types: _types, branches = [baseRef], ...filters } = objectOr(triggers[event]);
  return event in triggers && [branches].flat().includes(baseRef) && Object.keys(filters).length === 0;
}

function isOnCommit({ ci, pullRequest }: LoadedPullRequest): boolean {
  const ofActions = (ci.runs ?? []).filter(({ app = 'github-actions' }) => app === 'github-actions');
  const isActionVerdict = (run: StoredCheckRun): boolean => isVerdict(run) && !isByApp(run);
  // A pull request could switch the App off by adding a job of that name.
  const { files, totalFiles = 0 } = pullRequest;
  const mayEditWorkflows =
    totalFiles > files.length || files.some(({ path }) => path.startsWith(`${WORKFLOWS_FOLDER}/`));
  return ofActions.some((run) => isActionVerdict(run) || (!mayEditWorkflows && isActionJob(run)));
}

/** Knows where the Action gives the verdict. The base branch's workflows say so before its job has even started. */
export class ActionPresence {
  private readonly folders = new LruMap<Triggers[]>(2000, FOLDER_MAX_AGE_MS);
  /** By blob, so a file is read again only when it has changed. */
  private readonly files = new LruMap<Triggers>(20_000);

  async judges(repo: Repository, loaded: LoadedPullRequest): Promise<boolean> {
    if (isOnCommit(loaded)) return true;
    const { baseRef } = loaded.pullRequest;
    const key = `${fullName(repo)} ${baseRef}`;
    let workflows = this.folders.get(key);
    if (!workflows) {
      workflows = await this.readFolder(repo, baseRef);
      this.folders.set(key, workflows);
    }
    const events = loaded.headCi ? ['merge_group'] : ['pull_request', 'pull_request_target'];
    return workflows.some((triggers) => events.some((event) => alwaysRuns(triggers, event, baseRef)));
  }

  private async readFolder(repo: Repository, ref: string): Promise<Triggers[]> {
    const listing = await ifPermitted(
      unlessGone(repo.api.rest.repos.getContent({ ...repo.slug, path: WORKFLOWS_FOLDER, ref })),
    );
    const entries = Array.isArray(listing?.data) ? listing.data.filter(({ path }) => /\.ya?ml$/.test(path)) : [];
    const likeliestFirst = entries.sort(
      (a, b) => Number(/proofgate/i.test(b.path)) - Number(/proofgate/i.test(a.path)),
    );
    return Promise.all(likeliestFirst.slice(0, MAX_WORKFLOWS_READ).map((entry) => this.readWorkflow(repo, ref, entry)));
  }

  private async readWorkflow(
    repo: Repository,
    ref: string,
    { path, sha }: { path: string; sha?: string },
  ): Promise<Triggers> {
    const known = sha && this.files.get(sha);
    if (known) return known;
    const text = await readWorkflowFile(repo, path, ref);
    const triggers = gateTriggers(text ?? '');
    if (sha) this.files.set(sha, triggers);
    return triggers;
  }
}
