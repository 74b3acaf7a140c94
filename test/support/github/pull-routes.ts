import { found, paged } from './reply.js';

const REPO = '/repos/:owner/:repo';

const pullOf = ({ repo, params }) => found(repo.pulls.get(Number(params.number)));

export const pullRoutes = {
  [`GET ${REPO}/pulls`]: (request) => {
    const state = request.url.searchParams.get('state') ?? 'open';
    const pulls = [...request.repo.pulls.values()].filter(({ issue }) => state === 'all' || issue.state === state);
    return paged(
      request,
      pulls.reverse().map((pull) => request.repo.pullJson(pull)),
    );
  },
  // Of an issue's events, only the mentions in pull requests.
  [`GET ${REPO}/issues/:number/timeline`]: (request) => {
    const mention = new RegExp(`#${found(request.repo.issues.get(Number(request.params.number))).number}\\b`);
    const events = [...request.repo.pulls.values()]
      .filter(({ issue }) => mention.test(issue.body ?? ''))
      .map(({ issue }) => ({ event: 'cross-referenced', source: { issue: request.repo.issueJson(issue) } }));
    return paged(request, events);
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
      pullOf(request)
        .commits.slice(0, 250)
        .map((sha) => ({
          sha,
          commit: { message: 'A commit', verification: { verified: false }, ...pullOf(request).commitFields?.[sha] },
        })),
    ),
};
