import { Octokit } from '@octokit/rest';
import { describe, expect, it, vi } from 'vitest';
import { openRepository } from '../../src/github/client.js';
import { PullRequestTemplateCache } from '../../src/pull-requests/templates/cache.js';
import {
  pullRequestTemplatesAt,
  pullRequestTemplatesInCheckout,
} from '../../src/pull-requests/templates/from-clone.js';
import { fetchPullRequestTemplates } from '../../src/pull-requests/templates/from-github.js';
import { checkout } from '../support/checkout.js';
import { TOKENS } from '../support/github/server.js';
import { useStandIn } from '../support/stand-in.js';

const world = useStandIn();

function connect(files = {}) {
  world.repo.files.main = files;
  const log = { ...console, error() {}, info() {}, debug() {} };
  const api = new Octokit({ auth: TOKENS.action, baseUrl: world.github.url, log });
  return openRepository(api, { owner: 'acme', repo: 'app' });
}

describe.each([
  [{ '.github/PULL_REQUEST_TEMPLATE.md': 'A' }, ['A']],
  [{ 'Pull_Request_Template.txt': '\ufeffA\r\nB' }, ['A\nB']],
  [{ 'docs/pull_request_template.md': 'A', 'docs/guide.md': 'B' }, ['A']],
  [{ '.github/PULL_REQUEST_TEMPLATE/fix.md': 'B', 'pull_request_template.md': 'A' }, ['A', 'B']],
  [{ '.github/pull_request_template/a.md': 'A', '.github/pull_request_template/logo.png': 'B' }, ['A']],
  [{ '.github/pull_request_template.md': 'A'.repeat(300_000) }, []],
])('the templates (case %#)', (files, texts) => {
  it('are read from GitHub', async () => {
    expect(await fetchPullRequestTemplates(connect(files))).toEqual(texts);
  });

  it('are read from a checkout, and from a commit whatever came after it', async () => {
    const { cwd, commit } = checkout(files);
    const inFolder = vi.spyOn(process, 'cwd').mockReturnValue(cwd);
    expect(await pullRequestTemplatesInCheckout().finally(() => inFolder.mockRestore())).toEqual(texts);
    commit('Edit', Object.fromEntries(Object.keys(files).map((path) => [path, 'Edited'])));
    expect(await pullRequestTemplatesAt('main', cwd)).toEqual(texts);
  });
});

describe('on GitHub', () => {
  it("takes the owner's where the repository has none", async () => {
    world.github.repo('acme/.github').files.main = { '.github/pull_request_template.md': 'Owner' };
    expect(await fetchPullRequestTemplates(connect({ 'src/pull_request_template.md': 'A' }))).toEqual(['Owner']);
    expect(await fetchPullRequestTemplates(connect({ 'pull_request_template.md': 'A' }))).toEqual(['A']);
  });

  it.each([
    [{ '.github/pull_request_template.md': 'A' }, 2],
    [{}, 3],
  ])('asks once for %j, in %i requests', async (files, requests) => {
    const [cache, repo] = [new PullRequestTemplateCache(), connect(files)];
    await Promise.all([cache.of(repo), cache.of(repo)]);
    expect(world.github.requests).toHaveLength(requests);
  });

  it('tells templates that it may not read from none, and does not keep a failure', async () => {
    const [cache, repo] = [new PullRequestTemplateCache(), connect()];
    world.github.fail(/contents/, { status: 403 });
    expect(await fetchPullRequestTemplates(repo)).toBeUndefined();
    world.github.fail(/contents/, { status: 502 });
    await expect(cache.of(repo)).rejects.toMatchObject({ status: 502 });
    expect(await cache.of(repo)).toEqual([]);
  });
});
