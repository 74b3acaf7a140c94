import { describe, expect, it } from 'vitest';
import { makeKey } from '../../src/app/keys.js';
import { KEY_SECRET } from '../support/app.js';
import { dashboard, freshRepo, openIssue, requestsTo, useApp, WEAK } from '../support/app-fixture.js';
import { postReports, REPORT } from '../support/reports.js';
import { FIX, SOURCE_FILES } from '../support/samples.js';

const shared = useApp();
const keyFor = (name, scope = 'report') => makeKey(KEY_SECRET, name, scope);

async function send(name, payload) {
  await shared.app.send(name, payload);
  await shared.app.idle();
}

/** Renames a repository, and gives its old name to a new one. */
async function passName(first, isTold) {
  const { github } = shared;
  const { fullName: name, id, installationId } = first;
  github.rename(first, `${name}-renamed`);
  const second = Object.assign(github.repo(name), { id: id + 500_000, installationId });
  if (isTold) await send('repository', first.event({ action: 'renamed' }));
  return second;
}

describe.each([
  ['has been told of the rename', true],
  ['has not been told', false],
])('when a name passes to another repository, and the App %s', (_, isTold) => {
  it('takes a late event to the repository that it came from', async () => {
    const first = freshRepo(shared.github);
    await openIssue(shared.app, first, { ...WEAK, title: 'Only for the first' });
    await shared.app.idle();
    const comment = first.addComment(1, 'reporter', '/report-issue bug Export drops a row\nIt has 2 rows, not 3.');
    const pull = first.addPull({ ...FIX, files: SOURCE_FILES });
    const late = [
      ['issue_comment', first.issueEvent('created', 1, { comment })],
      ['pull_request', first.pullEvent('opened', pull)],
    ];
    const second = await passName(first, isTold);
    second.addIssue(WEAK);
    second.addComment(1, 'reporter', comment.body, { id: comment.id });
    second.addPull({ ...FIX, files: SOURCE_FILES, sha: pull.head.sha });
    const before = shared.github.requests.length;
    for (const [name, payload] of late) await send(name, payload);

    expect(requestsTo(second, shared.github.requests.slice(before)).filter((line) => !line.startsWith('GET'))).toEqual(
      [],
    );
    expect(first.issues.get(3).title).toBe('Export drops a row');
    expect(first.verdictsOn(pull.head.sha)).toHaveLength(1);
    const pages = [first, second].map(async ({ fullName }) =>
      (await dashboard(shared.app, fullName, keyFor(fullName, 'read').key)).text(),
    );
    expect((await Promise.all(pages)).map((page) => page.includes('Only for the first'))).toEqual([true, false]);
  });

  it('leaves each key with the repository that it was made for', async () => {
    const first = freshRepo(shared.github);
    const name = first.fullName;
    const [kept, revoked] = [keyFor(name), keyFor(name)];
    first.files.main['.github/proofgate.yml'] = `revoked-keys: [${revoked.id}]`;
    await openIssue(shared.app, first);
    await shared.app.idle();
    const second = await passName(first, isTold);
    const post = async (target, { key }) => (await postReports(shared.app, target.fullName, key)).status;

    expect([await post(second, revoked), await post(second, kept)]).toEqual([401, 401]);
    await openIssue(shared.app, first);
    await shared.app.idle();
    const fresh = keyFor(name);
    expect([await post(first, revoked), await post(first, fresh)]).toEqual([401, 401]);
    expect([await post(first, kept), await post(second, fresh)]).toEqual([202, 202]);
    await shared.app.idle();
    const filed = (repo) => [...repo.issues.values()].filter(({ title }) => title === REPORT.title);
    expect([filed(first).length, filed(second).length]).toEqual([1, 1]);
  });
});

it('takes a key at the old name for as long as GitHub redirects it', async () => {
  const repo = freshRepo(shared.github);
  const { fullName: name } = repo;
  const { key } = keyFor(name);
  shared.github.rename(repo, `${name}-renamed`);
  expect((await postReports(shared.app, name, key)).status).toBe(202);
  await shared.app.idle();
  expect(repo.issues.size).toBe(1);
  Object.assign(shared.github.repo(name), { installationId: repo.installationId });
  expect((await postReports(shared.app, name, key)).status).toBe(401);
});

it('sets an event aside when its repository is gone and another has the name', async () => {
  const first = freshRepo(shared.github);
  const payload = first.issueEvent('opened', first.addIssue(WEAK).number);
  shared.github.repos.delete(first.fullName);
  const second = Object.assign(shared.github.repo(first.fullName), { installationId: first.installationId });
  second.addIssue(WEAK);
  await send('issues', payload);
  expect(second.commentsOn(1)).toEqual([]);
  expect(shared.app.logs).toContain(`${first.fullName} is now another repository`);
});

it('names the API version in every request', () => {
  expect(new Set(shared.github.requests.map(({ apiVersion }) => apiVersion))).toEqual(new Set(['2022-11-28']));
});
