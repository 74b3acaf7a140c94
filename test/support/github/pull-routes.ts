import { found, paged, Reply, validate } from './reply.js';

const REPO = '/repos/:owner/:repo';

const pullOf = ({ repo, params }) => found(repo.pulls.get(Number(params.number)));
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

export const pullRoutes = {
  [`GET ${REPO}/pulls`]: (request) => {
    const state = request.url.searchParams.get('state') ?? 'open';
    const pulls = [...request.repo.pulls.values()].filter(({ issue }) => state === 'all' || issue.state === state);
    return paged(
      request,
      pulls.reverse().map((pull) => request.repo.pullJson(pull)),
    );
  },
  [`GET ${REPO}/pulls/:number`]: (request) => request.repo.pullJson(pullOf(request)),
  [`GET ${REPO}/pulls/:number/files`]: (request) =>
    paged(
      request,
      pullOf(request)
        .files.slice(0, 3000)
        .map((file) => ({ status: 'modified', additions: 5, deletions: 1, ...file })),
    ),
  [`GET ${REPO}/pulls/:number/reviews`]: (request) => paged(request, pullOf(request).reviews),
  [`GET ${REPO}/pulls/:number/commits`]: (request) =>
    paged(
      request,
      pullOf(request).commits.map((sha) => ({ sha })),
    ),
  [`GET ${REPO}/commits/:ref/check-runs`]: (request) => {
    const name = request.url.searchParams.get('check_name');
    const all = request.repo.checkRuns.filter(
      (run) => run.head_sha === request.params.ref && (!name || run.name === name),
    );
    const latest = [...new Map(all.map((run) => [run.name, run])).values()];
    const runs = (request.url.searchParams.get('filter') === 'all' ? all : latest).reverse();
    return paged(request, runs, (page) => ({ total_count: runs.length, check_runs: page.map(runJson) }));
  },
  [`POST ${REPO}/check-runs`]: ({ repo, body, actor }) => {
    if (!actor.login.endsWith('[bot]')) throw new Reply(403, 'You must authenticate via a GitHub App.');
    validate(body.name && body.head_sha, 'name and head_sha are required');
    validate(body.status !== 'completed' || body.conclusion, 'a completed run needs a conclusion');
    validateOutput(body.output);
    return new Reply(201, applyUpdate(repo.addCheckRun({ app: { slug: actor.login.replace('[bot]', '') } }), body));
  },
  [`GET ${REPO}/check-runs/:id`]: (request) => runJson(runOf(request)),
  [`PATCH ${REPO}/check-runs/:id`]: (request) => {
    validateOutput(request.body.output);
    return applyUpdate(runOf(request), request.body);
  },
  [`GET ${REPO}/check-runs/:id/annotations`]: (request) => paged(request, runOf(request).annotations),
  [`GET ${REPO}/actions/runs`]: (request) => {
    const runs = request.repo.workflowRuns.filter((run) => run.head_sha === request.url.searchParams.get('head_sha'));
    return paged(request, runs, (page) => ({ total_count: runs.length, workflow_runs: page }));
  },
  [`POST ${REPO}/actions/runs/:id/rerun`]: ({ repo, params }) => {
    const run = found(repo.workflowRuns.find(({ id }) => id === Number(params.id)));
    if (run.status !== 'completed') throw new Reply(403, 'This workflow is already running');
    Object.assign(run, { status: 'queued', run_attempt: (run.run_attempt ?? 1) + 1 });
    return new Reply(201, {});
  },
};
