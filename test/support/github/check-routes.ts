import { found, paged, Reply, validate } from './reply.js';
import { appOf } from './state.js';

const REPO = '/repos/:owner/:repo';

const runOf = ({ repo, params }) => found(repo.checkRuns.find(({ id }) => id === Number(params.id)));
const runJson = ({ annotations, ...run }) => ({
  ...run,
  output: { ...run.output, annotations_count: annotations.length },
});

function validateOutput(output) {
  if (!output) return;
  validate(output.title && output.summary, 'output needs a title and a summary');
  for (const key of ['summary', 'text']) validate(Buffer.byteLength(output[key] ?? '') <= 65_535, `${key} is too long`);
  validate((output.annotations ?? []).length <= 50, 'no more than 50 annotations are allowed');
  for (const note of output.annotations ?? []) {
    validate(note.path && note.message && note.start_line >= 1 && note.end_line >= note.start_line, 'bad annotation');
    validate(['notice', 'warning', 'failure'].includes(note.annotation_level), 'bad annotation_level');
    validate(Buffer.byteLength(note.message) <= 65_536 && (note.title ?? '').length <= 255, 'annotation is too long');
  }
}

function applyUpdate(run, { output, ...fields }) {
  const { annotations = [], ...rest } = output ?? {};
  run.annotations.push(...annotations);
  return runJson(Object.assign(run, fields, { output: { ...run.output, ...rest } }));
}

export const checkRoutes = {
  [`GET ${REPO}/commits/:ref/check-runs`]: (request) => {
    const name = request.url.searchParams.get('check_name');
    const all = request.repo.checkRuns.filter(
      (run) => run.head_sha === request.params.ref && (!name || run.name === name),
    );
    const latest = [...new Map(all.map((run) => [`${run.check_suite.id} ${run.name}`, run])).values()];
    const runs = (request.url.searchParams.get('filter') === 'all' ? all : latest).reverse();
    return paged(request, runs, (page) => ({ total_count: runs.length, check_runs: page.map(runJson) }));
  },
  [`GET ${REPO}/commits/:ref/status`]: (request) => {
    const all = request.repo.statuses.filter(({ sha }) => sha === request.params.ref);
    const latest = [...new Map(all.map((status) => [status.context, status])).values()];
    const states = latest.map(({ state }) => (state === 'error' ? 'failure' : state));
    const state = ['failure', 'pending', 'success'].find((worst) => states.includes(worst)) ?? 'pending';
    return paged(request, latest, (statuses) => ({ state, statuses, total_count: latest.length }));
  },
  [`POST ${REPO}/statuses/:sha`]: ({ repo, params, body: { context, state, ...fields } }) => {
    validate(['pending', 'success', 'failure', 'error'].includes(state), 'bad state');
    validate((fields.description ?? '').length <= 140, 'description is too long');
    validate(!/[\u{10000}-\u{10ffff}]/u.test(fields.description ?? ''), "description doesn't accept 4-byte Unicode");
    return new Reply(201, repo.addStatus(params.sha, context, state, fields));
  },
  [`POST ${REPO}/check-runs`]: ({ repo, body, actor }) => {
    if (!actor.login.endsWith('[bot]')) throw new Reply(403, 'You must authenticate via a GitHub App.');
    validate(body.name && body.head_sha, 'name and head_sha are required');
    validate(body.status !== 'completed' || body.conclusion, 'a completed run needs a conclusion');
    validateOutput(body.output);
    return new Reply(201, applyUpdate(repo.addCheckRun({ app: appOf(actor), head_sha: body.head_sha }), body));
  },
  [`GET ${REPO}/check-runs/:id`]: (request) => runJson(runOf(request)),
  [`PATCH ${REPO}/check-runs/:id`]: (request) => {
    if (runOf(request).app.slug !== appOf(request.actor).slug) throw new Reply(403, 'Invalid app_id');
    validate(!runOf(request).conclusion || request.body.status !== 'in_progress', 'a conclusion cannot be taken back');
    validateOutput(request.body.output);
    return applyUpdate(runOf(request), request.body);
  },
  [`GET ${REPO}/check-runs/:id/annotations`]: (request) => paged(request, runOf(request).annotations),
  [`GET ${REPO}/actions/runs`]: (request) => {
    const runs = request.repo.workflowRuns.filter((run) => run.head_sha === request.url.searchParams.get('head_sha'));
    return paged(request, runs, (page) => ({ total_count: runs.length, workflow_runs: page }));
  },
  [`GET ${REPO}/actions/runs/:id/jobs`]: (request) => {
    const jobs = request.repo.jobsOf(
      found(request.repo.workflowRuns.find(({ id }) => id === Number(request.params.id))),
    );
    return paged(request, jobs, (page) => ({ total_count: jobs.length, jobs: page }));
  },
  [`POST ${REPO}/actions/runs/:id/rerun`]: ({ repo, params }) => {
    const run = found(repo.workflowRuns.find(({ id }) => id === Number(params.id)));
    if (run.status !== 'completed') throw new Reply(403, 'This workflow is already running');
    repo.rerun(run);
    return new Reply(201, {});
  },
};
