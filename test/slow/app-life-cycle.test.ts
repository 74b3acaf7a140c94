import { expect, it } from 'vitest';
import { makeKey } from '../../src/app/keys.js';
import { KEY_SECRET } from '../support/app.js';
import { CLEAR_BUG, dashboard, freshRepo, openIssue, requestsTo, useApp, WEAK } from '../support/app-fixture.js';

const shared = useApp();

async function send(name, action, repo, more = {}) {
  await shared.app.send(name, { action, installation: { id: repo.installationId }, ...more });
  await shared.app.idle();
}

const listed = (repo) => [{ id: repo.id, name: repo.name, full_name: repo.fullName }];
const install = (repo) => send('installation', 'created', repo, { repositories: listed(repo) });
const page = async (repo) =>
  (await dashboard(shared.app, repo.fullName, makeKey(KEY_SECRET, repo.fullName, 'read').key)).text();
const setAside = async () => (await shared.app.metrics())['proofgate_jobs{state="set_aside"}'];

/** A clear bug gets a comment only where it has a likely duplicate. */
async function commentOnTwin(repo) {
  const number = await openIssue(shared.app, repo, CLEAR_BUG);
  await shared.app.idle();
  return repo.commentsOn(number)[0]?.body;
}

const rename = (repo) => shared.github.rename(repo, `${repo.fullName}-renamed`);

it('indexes every page of issues on installing, and writes nothing', async () => {
  const repo = freshRepo(shared.github);
  const { number: original } = repo.addIssue({ ...CLEAR_BUG, state: 'closed' });
  for (let at = 0; at < 110; at++) repo.addIssue({ title: `Old wish ${at}`, state: at < 3 ? 'open' : 'closed' });
  repo.addIssue({ title: 'Past the limit', body: 'x'.repeat(270_000) });
  await install(repo);
  expect(requestsTo(repo, shared.github.writes)).toEqual([]);
  expect(await page(repo)).toContain('Old wish');

  const before = shared.github.requests.length;
  expect(await commentOnTwin(repo)).toContain(`#${original}`);
  expect(shared.github.requests.slice(before).filter(({ path }) => path.endsWith('/issues'))).toEqual([]);
});

it('finds a duplicate for the first issue of a repository that it was never told of', async () => {
  const repo = freshRepo(shared.github);
  const { number: original } = repo.addIssue(CLEAR_BUG);
  expect(await commentOnTwin(repo)).toContain(`#${original}`);
});

it.each(['deleted', 'transferred'])('forgets a %s issue', async (action) => {
  const repo = freshRepo(shared.github);
  const number = await openIssue(shared.app, repo, CLEAR_BUG);
  await shared.app.idle();
  repo.gone.set(number, 410);
  await send('issues', action, repo, repo.issueEvent(action, number));
  await send('issues', 'edited', repo, repo.issueEvent('edited', number));
  expect(await page(repo)).not.toContain(CLEAR_BUG.title);
  expect(await commentOnTwin(repo)).toBeUndefined();
  const second = await commentOnTwin(repo);
  expect(second).toContain(`#${number + 1}`);
  expect(second).not.toContain(`#${number}`);
  expect(await setAside()).toBe(0);
});

it('does not comment on a locked issue, and does not count that a failure', async () => {
  const repo = freshRepo(shared.github);
  const number = await openIssue(shared.app, repo, { ...WEAK, locked: true });
  await shared.app.idle();
  expect([repo.commentsOn(number), await setAside()]).toEqual([[], 0]);
});

it('keeps the history of a renamed repository', async () => {
  const repo = freshRepo(shared.github);
  await openIssue(shared.app, repo);
  await shared.app.idle();
  rename(repo);
  await send('repository', 'renamed', repo, { repository: repo.toJSON() });
  expect(await page(repo)).toContain(`${repo.fullName}/issues/1`);
});

it('handles an event from before a rename that it has not heard of', async () => {
  const repo = freshRepo(shared.github);
  const payload = repo.issueEvent('opened', repo.addIssue(WEAK).number);
  rename(repo);
  await send('issues', 'opened', repo, payload);
  expect(repo.commentsOn(1)).toHaveLength(1);
});

it.each([
  ['installation', 'deleted', () => ({})],
  ['installation_repositories', 'removed', (repo) => ({ repositories_removed: listed(repo), repositories_added: [] })],
  ['repository', 'deleted', (repo) => ({ repository: repo.toJSON() })],
])('deletes the data on %s.%s, and that of no other repository', async (name, action, fields) => {
  const [repo, other] = [freshRepo(shared.github), freshRepo(shared.github)];
  for (const each of [repo, other]) await openIssue(shared.app, each);
  await shared.app.idle();
  expect(await page(repo)).toContain(WEAK.title);
  const { installationId } = repo;
  repo.installationId = undefined;
  await send(name, action, { installationId }, fields(repo));
  repo.installationId = installationId;
  expect(await page(repo)).not.toContain(WEAK.title);
  expect(await page(other)).toContain(WEAK.title);

  await install(repo);
  expect(await page(repo)).toContain(WEAK.title);
});

it('keeps the data and the work of a repository whose removal is told after it was added again', async () => {
  const repo = freshRepo(shared.github);
  await openIssue(shared.app, repo);
  await shared.app.idle();
  const { number } = repo.addIssue({ ...WEAK, title: 'Still waiting' });
  // An edit waits a second before it runs.
  await shared.app.send('issues', repo.issueEvent('edited', number));
  await send('installation_repositories', 'removed', repo, { repositories_removed: listed(repo) });
  expect(repo.commentsOn(number)).toHaveLength(1);
  expect(await page(repo)).toContain(WEAK.title);
});

it('keeps nothing of an event that arrives after the uninstall', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  await send('installation', 'deleted', repo);
  github.chaos = ({ path }) => path.includes(`/installations/${repo.installationId}/`) && { status: 404 };
  await openIssue(app, repo);
  await app.idle();
  github.chaos = () => undefined;
  expect(await setAside()).toBe(0);
  expect(await page(repo)).not.toContain(WEAK.title);
});
