import { expect, it } from 'vitest';
import { freshRepo, requestsTo, useApp } from '../support/app-fixture.js';

const shared = useApp();

it('finishes indexing past the last page that GitHub gives by number', async () => {
  const { app, github } = shared;
  const repo = freshRepo(github);
  for (let at = 0; at < 10_100; at++) repo.addIssue({ title: `Change ${at}`, state: 'closed', pull_request: {} });
  await app.send('installation', repo.event({ action: 'created', repositories: [repo.toJSON()] }));
  await app.idle();
  const listings = requestsTo(repo).filter((line) => !line.startsWith('GET /contents/.github%2Fproofgate.'));
  expect(listings.sort()).toEqual([...Array(100).fill('GET /issues'), 'GET /pulls']);
  expect(github.requests.filter(({ status }) => status === 422)).toEqual([]);
  expect((await app.metrics())['proofgate_jobs{state="set_aside"}']).toBe(0);
});
