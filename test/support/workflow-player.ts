import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { runAction } from './action.js';
import { annotationsIn } from './annotations.js';
import { contextOf, fill, holds, isTriggered, TIP } from './expressions.js';
import { enforcePermissions } from './github/permissions.js';
import { TOKENS } from './github/server.js';
import { runCli, tempFolder } from './processes.js';

/** GitHub starts no longer chain of `workflow_run` events. */
const LONGEST_CHAIN = 3;

/** What `init` writes in a Node project, as path to text. */
export async function initFiles(...flags) {
  const cwd = tempFolder({ 'package.json': '{}', 'package-lock.json': '{}' });
  await runCli(['init', '--action', 'acme/proofgate@v1', ...flags], { cwd });
  const paths = readdirSync(join(cwd, '.github'), { recursive: true }).filter((path) => /\.\w+$/.test(path));
  return Object.fromEntries(paths.map((path) => [`.github/${path}`, readFileSync(join(cwd, '.github', path), 'utf8')]));
}

/**
 * Plays events through a repository's workflows by GitHub's rules: its evaluator decides which jobs run, a fork's token
 * is read-only, a first-time contributor's runs are held, and each run's end is an event. Only Proofgate's steps run.
 */
export class WorkflowPlayer {
  /** `{ eventName, job, seconds, code, stdout }` for each job that got a runner. */
  jobs = [];
  /** The requests that a job's `permissions:` did not allow. */
  refused = [];
  blocksTarget = false;
  isFirstTimer = false;
  /** The environment of a job that checks out the pull request. */
  checkout = {};

  constructor(repo, files) {
    this.repo = repo;
    Object.assign(repo.files.main, files);
    const paths = Object.keys(files).filter((path) => path.startsWith('.github/workflows/'));
    // The gate is the quickest, so it goes first.
    this.workflows = paths.sort((a, b) => a.length - b.length).map((path) => ({ path, ...parse(files[path]) }));
  }

  /** GitHub rounds each job up to a minute. */
  get minutes() {
    return this.jobs.reduce((sum, { seconds }) => sum + Math.ceil(seconds / 60), 0);
  }

  async fire(eventName, payload, chain = 0) {
    await this.#finish(this.#start(eventName, payload), chain);
  }

  /** An action on a pull request, which is two events. */
  async change(action, pull, extra) {
    pull.issue.updated_at = new Date().toISOString();
    const payload = this.repo.pullEvent(action, pull, extra);
    const events = this.blocksTarget ? ['pull_request'] : ['pull_request_target', 'pull_request'];
    await this.#finish(
      events.flatMap((eventName) => this.#start(eventName, payload)),
      0,
    );
  }

  /** Ends one of the repository's other workflows. */
  async end(run, jobs) {
    for (const [job, conclusion] of Object.entries(jobs)) this.repo.setJob(run, job, conclusion);
    await this.fire('workflow_run', this.repo.ciEvent('workflow_run', run), 1);
  }

  async sweep() {
    const [{ cron }] = this.workflows.find(({ on }) => on.schedule).on.schedule;
    await this.fire('schedule', this.repo.event({ schedule: cron }));
  }

  #start(eventName, payload) {
    const head = payload.pull_request?.head;
    const isUntrusted = head && head.repo.full_name !== this.repo.fullName && eventName !== 'pull_request_target';
    const sha = head?.sha ?? payload.merge_group?.head_sha ?? TIP;
    return this.workflows
      .filter((workflow) => isTriggered(workflow, eventName, payload))
      .flatMap((workflow) => {
        const fields = { event: eventName, path: workflow.path };
        if (isUntrusted && this.isFirstTimer) {
          this.repo.addWorkflowRun(
            workflow.name,
            sha,
            {},
            { ...fields, status: 'completed', conclusion: 'action_required' },
          );
          return [];
        }
        const github = contextOf(workflow, eventName, payload);
        const states = Object.entries(workflow.jobs).map(([id, job]) => [
          id,
          holds(job.if, github) ? 'running' : 'skipped',
        ]);
        const run = this.repo.addWorkflowRun(workflow.name, sha, Object.fromEntries(states), fields);
        const due = states.filter(([, state]) => state === 'running').map(([id]) => id);
        run.display_title = fill(workflow['run-name'] ?? workflow.name, github);
        if (due.length === 0) run.conclusion = 'skipped';
        return [{ workflow, run, due, payload, isUntrusted }];
      });
  }

  async #finish(started, chain) {
    for (const each of started) {
      for (const id of each.due) await this.#runJob(each, id);
      if (chain < LONGEST_CHAIN)
        await this.fire('workflow_run', this.repo.ciEvent('workflow_run', each.run), chain + 1);
    }
  }

  async #runJob({ workflow, run, payload, isUntrusted }, id) {
    const { steps, permissions = workflow.permissions } = workflow.jobs[id];
    const step = steps.find(({ uses }) => uses?.includes('/proofgate@'));
    const env = {
      GITHUB_WORKFLOW: workflow.name,
      GITHUB_JOB: id,
      GITHUB_RUN_ID: String(run.id),
      ...(steps.some(({ uses }) => uses?.startsWith('actions/checkout')) && this.checkout),
    };
    const inputs = { ...step?.with, token: isUntrusted ? TOKENS.readOnly : TOKENS.action };
    const refused = enforcePermissions(this.repo, permissions);
    const startedAt = Date.now();
    const { code, stdout } = step
      ? await runAction(this.repo.github, run.event, payload, { inputs, env })
      : { code: 0, stdout: '' };
    this.jobs.push({ eventName: run.event, job: id, seconds: (Date.now() - startedAt + 1) / 1000, code, stdout });
    this.refused.push(...refused);
    this.repo.setJob(run, id, code === 0 ? 'success' : 'failure').annotations.push(...annotationsIn(stdout));
  }
}
