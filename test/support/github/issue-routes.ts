import { found, paged, Reply, validate } from './reply.js';
import { APP, user } from './state.js';

const REPO = '/repos/:owner/:repo';

function issueOf({ repo, params }) {
  const status = repo.gone.get(Number(params.number));
  if (status) throw new Reply(status, 'This issue was deleted');
  return found(repo.issues.get(Number(params.number)));
}

const commentOf = ({ repo, params }) => found(repo.comments.find(({ id }) => id === Number(params.id)));
const viaApp = ({ actor }) => (actor.installation ? { performed_via_github_app: APP } : {});
const canPush = ({ actor, repo }) =>
  actor.login.endsWith('[bot]') || ['admin', 'write'].includes(repo.permissions[actor.login]);
const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();

function validateText({ title, body }) {
  validate((title ?? '').length <= 256, 'title is too long (maximum is 256 characters)');
  validate((body ?? '').length <= 65_536, 'body is too long (maximum is 65536 characters)');
}

function issuesAsJson(request, rows, wrap = (page) => page) {
  return paged(request, rows, (page) => wrap(page.map((issue) => request.repo.issueJson(issue))));
}

function listIssues(request) {
  const query = Object.fromEntries(request.url.searchParams);
  const { state = 'open', labels, creator, since, direction = 'desc', sort = 'created' } = query;
  const rows = [...request.repo.issues.values()]
    .filter((issue) => !request.repo.gone.has(issue.number) && (state === 'all' || issue.state === state))
    .filter((issue) =>
      (labels?.split(',') ?? []).every((want) => issue.labels.some(({ name }) => sameName(name, want))),
    )
    .filter((issue) => (!creator || issue.user.login === creator) && (!since || issue.updated_at >= since))
    .sort((a, b) => (sort === 'updated' && a.updated_at.localeCompare(b.updated_at)) || a.number - b.number);
  return issuesAsJson(request, direction === 'desc' ? rows.reverse() : rows);
}

function searchIssues(request) {
  const query = request.url.searchParams.get('q') ?? '';
  const terms = query.replace(/\S+:\S+/g, '').trim();
  validate(/is:(issue|pr)/.test(query), "Query must include 'is:issue' or 'is:pull-request'");
  validate(terms.length <= 256, 'The search is longer than 256 characters');
  validate((terms.match(/\b(AND|OR|NOT)\b/g) ?? []).length <= 5, 'More than five AND / OR / NOT operators were used');
  const repo = found(request.github.repos.get(/repo:(\S+)/.exec(query)?.[1].toLowerCase()));
  const options = terms.split(' OR ').map((option) => option.toLowerCase().match(/[\w-]+/g) ?? []);
  const rows = [...repo.issues.values()].filter((issue) => {
    const text = `${issue.title} ${issue.body}`.toLowerCase();
    // The real index lags, so what was written through the API is not found.
    return (
      !issue.pull_request && !issue.unindexed && options.some((words) => words.every((word) => text.includes(word)))
    );
  });
  return issuesAsJson({ ...request, repo }, rows, (items) => ({
    total_count: rows.length,
    incomplete_results: false,
    items,
  }));
}

function relabel(request, event, name) {
  const issue = issueOf(request);
  issue.labels = issue.labels.filter((label) => !sameName(label.name, name));
  if (event === 'labeled') issue.labels.push({ name });
  request.repo.labelEvents.push({ number: issue.number, event, label: { name }, actor: user(request.actor.login) });
}

const related = (linksOf) => (request) =>
  paged(
    request,
    (linksOf(request.repo, issueOf(request).number) ?? []).map((link) => request.repo.linkJson(link)),
  );

export const issueRoutes = {
  'GET /search/issues': searchIssues,
  [`GET ${REPO}/issues`]: listIssues,
  [`POST ${REPO}/issues`]: (request) => {
    const { repo, body, actor } = request;
    if (!repo.hasIssues) throw new Reply(410, 'Issues are disabled for this repo');
    validate(body.title, 'title is missing');
    validateText(body);
    const labels = canPush(request) ? body.labels : [];
    const fields = { title: body.title, body: body.body, labels, author: actor.login, unindexed: true };
    return new Reply(201, repo.issueJson(repo.addIssue({ ...fields, ...viaApp(request) })));
  },
  [`GET ${REPO}/issues/events`]: (request) =>
    paged(request, request.repo.labelEvents.map(({ number, ...event }) => ({ ...event, issue: { number } })).reverse()),
  [`GET ${REPO}/issues/comments`]: (request) => {
    const since = request.url.searchParams.get('since') ?? '';
    const rows = request.repo.comments.filter((comment) => comment.created_at >= since);
    return paged(request, request.url.searchParams.get('direction') === 'desc' ? rows.reverse() : rows);
  },
  [`GET ${REPO}/issues/comments/:id`]: commentOf,
  [`PATCH ${REPO}/issues/comments/:id`]: (request) => {
    validateText(request.body);
    return request.repo.editComment(commentOf(request), request.body.body);
  },
  [`DELETE ${REPO}/issues/comments/:id`]: (request) => {
    request.repo.deleteComment(commentOf(request));
    return new Reply(204);
  },
  [`POST ${REPO}/issues/comments/:id/reactions`]: (request) => {
    const reaction = { comment: commentOf(request).id, content: request.body.content, login: request.actor.login };
    const repeat = request.repo.reactions.some((other) => JSON.stringify(other) === JSON.stringify(reaction));
    if (!repeat) request.repo.reactions.push(reaction);
    return new Reply(repeat ? 200 : 201, reaction);
  },
  [`GET ${REPO}/issues/:number`]: (request) => request.repo.issueJson(issueOf(request)),
  [`PATCH ${REPO}/issues/:number`]: (request) => {
    const issue = issueOf(request);
    if (!canPush(request) && issue.user.login !== request.actor.login) throw new Reply(403, 'Must have push access');
    validateText(request.body);
    return request.repo.issueJson(Object.assign(issue, request.body, { updated_at: new Date().toISOString() }));
  },
  [`GET ${REPO}/issues/:number/comments`]: (request) =>
    paged(request, request.repo.commentsOn(issueOf(request).number)),
  [`POST ${REPO}/issues/:number/comments`]: (request) => {
    const issue = issueOf(request);
    if (issue.locked) throw new Reply(403, 'Unable to create comment because issue is locked.');
    validate(request.body.body, 'body is missing');
    validateText(request.body);
    return new Reply(
      201,
      request.repo.addComment(issue.number, request.actor.login, request.body.body, viaApp(request)),
    );
  },
  [`POST ${REPO}/issues/:number/labels`]: (request) => {
    for (const name of request.body.labels) validate(name.length <= 50, 'name is too long (maximum is 50 characters)');
    for (const name of request.body.labels) relabel(request, 'labeled', name);
    return issueOf(request).labels;
  },
  [`DELETE ${REPO}/issues/:number/labels/:name`]: (request) => {
    found(issueOf(request).labels.find(({ name }) => sameName(name, request.params.name)));
    relabel(request, 'unlabeled', request.params.name);
    return issueOf(request).labels;
  },
  [`GET ${REPO}/issues/:number/events`]: (request) =>
    paged(
      request,
      request.repo.labelEvents.filter(({ number }) => number === issueOf(request).number),
    ),
  [`GET ${REPO}/issues/:number/sub_issues`]: related((repo, number) => repo.subIssues.get(number)),
  [`GET ${REPO}/issues/:number/dependencies/blocked_by`]: related((repo, number) => repo.blockedBy.get(number)),
  [`GET ${REPO}/issues/:number/dependencies/blocking`]: related((repo, number) => repo.blocking(number)),
};
