import { found, paged, Reply } from './reply.js';
import { APP, user } from './state.js';

const REPO = '/repos/:owner/:repo';

function filesAt(repo, ref) {
  return repo.files[ref && !['base', 'HEAD'].includes(ref) ? ref : 'main'] ?? {};
}

export const repoRoutes = {
  'GET /app': () => APP,
  'POST /app/installations/:id/access_tokens': ({ params }) =>
    new Reply(201, {
      token: `installation-${params.id}`,
      expires_at: new Date(Date.now() + 3_600_000).toISOString(),
      permissions: {},
      repository_selection: 'all',
    }),
  'GET /user': ({ actor }) => {
    if (actor.login.endsWith('[bot]')) throw new Reply(403, 'Resource not accessible by integration');
    return user(actor.login);
  },
  'GET /installation/repositories': (request) => {
    const all = [...request.github.repos.values()].filter((repo) => repo.installationId === request.actor.installation);
    return paged(request, all, (repositories) => ({ total_count: all.length, repositories }));
  },
  [`GET ${REPO}`]: ({ repo }) => repo.toJSON(),
  [`GET ${REPO}/installation`]: ({ repo }) => ({ id: found(repo.installationId), app_id: APP.id, app_slug: APP.slug }),
  [`GET ${REPO}/collaborators/:login/permission`]: ({ repo, params }) => ({
    permission: repo.permissions[params.login] ?? 'read',
  }),
  [`GET ${REPO}/contents/*path`]: ({ repo, params, url }) => {
    const files = filesAt(repo, url.searchParams.get('ref'));
    const inside = Object.keys(files).filter((path) => path.startsWith(`${params.path}/`));
    const names = new Set(inside.map((path) => path.slice(params.path.length + 1).split('/')[0]));
    if (names.size > 0) {
      return [...names].map((name) => {
        const path = `${params.path}/${name}`;
        return { type: path in files ? 'file' : 'dir', name, path };
      });
    }
    const bytes = Buffer.from(found(files[params.path]));
    const content = bytes.length > 1024 * 1024 ? '' : bytes.toString('base64');
    return { type: 'file', path: params.path, size: bytes.length, encoding: content ? 'base64' : 'none', content };
  },
  [`GET ${REPO}/compare/:range`]: ({ repo, params }) => ({ files: found(repo.comparisons[params.range]) }),
  [`GET ${REPO}/git/trees/:ref`]: ({ repo, params }) => ({
    tree: Object.keys(filesAt(repo, params.ref)).map((path) => ({ path, type: 'blob' })),
    truncated: false,
  }),
};
