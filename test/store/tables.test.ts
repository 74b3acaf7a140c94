import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { pausedInstallations, pauseInstallation, takeWriteTurn } from '../../src/store/installations.js';
import { deleteIssue, issuesChangedSince, lacksLabels, saveIssues } from '../../src/store/issues.js';
import { useKey } from '../../src/store/key-uses.js';
import { holderAt, relatedNames } from '../../src/store/names.js';
import { holdReport, markFiled, recurringFailures, unfiledReports } from '../../src/store/reports.js';
import { addRepository, deleteRepositories, placeRepository } from '../../src/store/repositories.js';
import { isRevoked, revokeKeys } from '../../src/store/revoked-keys.js';
import { saveVerdict, scoredIssues } from '../../src/store/scores.js';
import { ENGINES } from '../support/postgres.js';
import { useStore } from '../support/store.js';

const day = (date) => `2026-03-${String(date).padStart(2, '0')}T00:00:00.000Z`;
const issue = (number, title, updated = 1) => ({ number, title, body: '', state: 'open', updatedAt: day(updated) });
const verdict = (score) => ({ score, state: 'ready', archetype: 'reliability-fixer', question: false, missed: [] });
const failure = (fingerprint, id, seen, title = fingerprint) => ({
  report: { type: 'bug', title, body: 'Body', fingerprint },
  occurrence: { id, seenAt: day(seen) },
});

describe.each(ENGINES)('the tables on %s', (engineName) => {
  const store = useStore(engineName);
  let lastId = 2 ** 40;

  async function newRepository(installationId = 1) {
    const id = ++lastId;
    return (await placeRepository(store.db, { id, installationId, name: `acme/${id}` })).id;
  }

  const titles = async (id, since = 0) =>
    (await issuesChangedSince(store.db, id, since, 100)).map((change) => change.issue?.title);

  it("keeps an issue's labels, and every one that a bot set, however late that is told", async () => {
    const id = await newRepository();
    await saveIssues(store.db, id, [{ ...issue(1, 'Old row', 2), state: 'closed' }]);
    expect(await lacksLabels(store.db, id)).toBe(true);
    const labels = ['c: "UI", {x}', 'bug'];
    await saveIssues(store.db, id, [{ ...issue(1, 'New', 3), state: 'closed', labels, botLabels: ['bug'] }]);
    const [{ revision }] = await issuesChangedSince(store.db, id, 0, 100);
    await saveIssues(store.db, id, [{ ...issue(1, 'Late', 1), labels: [], botLabels: labels }]);
    const [{ issue: stored }] = await issuesChangedSince(store.db, id, revision, 100);
    expect(stored).toMatchObject({ title: 'New', labels, closedAt: day(3) });
    expect([stored.botLabels.sort(), await lacksLabels(store.db, id)]).toEqual([labels.toSorted(), false]);
  });

  it('follows a rename, which an older event cannot undo', async () => {
    const id = await newRepository();
    await placeRepository(store.db, { id, installationId: 1, name: 'acme/new' });
    expect((await addRepository(store.db, { id, installationId: 1, name: `acme/${id}` })).name).toBe('acme/new');
    expect((await relatedNames(store.db, 'acme/new')).sort()).toEqual([`acme/${id}`, 'acme/new']);
  });

  it('knows who had a name at each time', async () => {
    const [first, second] = [await newRepository(), await newRepository()];
    const times = [];
    for (const id of [first, second, first]) {
      await placeRepository(store.db, { id, installationId: 1, name: 'acme/shared' });
      times.push(new Date());
      await sleep(2);
    }
    const holders = await Promise.all([new Date(0), ...times].map((time) => holderAt(store.db, 'acme/shared', time)));
    expect(holders).toEqual([first, first, second, first]);
  });

  it("keeps a removed repository's claim to its keys, and its revocations", async () => {
    const [id, other] = [await newRepository(60), await newRepository(60)];
    await revokeKeys(store.db, id, [' K1 ', 'k1']);
    await deleteRepositories(store.db, 60, id);
    expect([await isRevoked(store.db, id, 'k1'), await isRevoked(store.db, other, 'k1')]).toEqual([true, false]);
    expect(await holderAt(store.db, `acme/${id}`, new Date(0))).toBe(id);
    expect(await holderAt(store.db, `acme/${id}`, new Date())).toBeUndefined();
  });

  it('keeps the newest version of an issue, in whatever order they come', async () => {
    const id = await newRepository();
    let number = 0;
    const check = async (dates, inOneCall) => {
      const versions = dates.map((date) => issue(number + 1, `Day ${date}`, date));
      number++;
      for (const batch of inOneCall ? [versions] : versions.map((one) => [one])) await saveIssues(store.db, id, batch);
      expect((await titles(id)).at(-1)).toBe('Day 3');
    };
    const orders = fc.shuffledSubarray([1, 2, 3], { minLength: 3 });
    await fc.assert(fc.asyncProperty(orders, fc.boolean(), check), { numRuns: 20 });
  });

  it('tells a reader only what has changed, deletions too', async () => {
    const id = await newRepository();
    await saveIssues(store.db, id, [issue(1, 'One'), issue(2, 'Two'), issue(3, 'Three')]);
    const [{ revision }] = await issuesChangedSince(store.db, id, 0, 100);
    await saveIssues(store.db, id, [issue(1, 'One, edited', 2)]);
    await deleteIssue(store.db, id, 3);
    expect(await titles(id, revision)).toEqual(['One, edited', undefined]);
    expect((await issuesChangedSince(store.db, id, 0, 2)).map(({ number }) => number)).toEqual([2, 3]);
  });

  it('does not let a late event bring a deleted issue back', async () => {
    const id = await newRepository();
    await saveIssues(store.db, id, [issue(1, 'Secret')]);
    await saveVerdict(store.db, id, 1, verdict(4));
    await deleteIssue(store.db, id, 1);
    await saveIssues(store.db, id, [issue(1, 'Secret', 2)]);
    await saveVerdict(store.db, id, 1, verdict(5));
    expect([await titles(id), await scoredIssues(store.db, id, 10)]).toEqual([[undefined], []]);
  });

  it('keeps each change of score, and no repeat', async () => {
    const id = await newRepository();
    await saveIssues(store.db, id, [issue(1, 'One'), issue(2, 'Never scored')]);
    for (const score of [3, 3, 7, 3]) await saveVerdict(store.db, id, 1, verdict(score));
    await saveVerdict(store.db, id, 1, verdict(9), { unlessScored: true });
    const scored = await scoredIssues(store.db, id, 10);
    expect(scored).toMatchObject([{ number: 1, title: 'One', open: true, ...verdict(3) }]);
    expect(scored[0].history.map(({ score }) => score)).toEqual([3, 7, 3]);
  });

  it('counts each occurrence of a failure once, and holds it until it is filed', async () => {
    const id = await newRepository();
    const often = [failure('often', 'a', 1), failure('often', 'b', 2, 'Latest title')];
    const once = failure('once', 'a', 3);
    for (const each of [...often, often[0], once]) await holdReport(store.db, id, each);
    for (const each of often) await markFiled(store.db, id, each, 7);
    await holdReport(store.db, id, often[0]);
    expect(await unfiledReports(store.db, id)).toEqual([once.report]);
    expect(await recurringFailures(store.db, id)).toEqual([
      { title: 'Latest title', count: 2, lastSeenAt: day(2), number: 7 },
      { title: 'once', count: 1, lastSeenAt: day(3), number: undefined },
    ]);
  });

  it("deletes all of an installation's data, and none of another's", async () => {
    const ids = [await newRepository(50), await newRepository(51)];
    for (const id of ids) {
      await saveIssues(store.db, id, [issue(1, 'One')]);
      await saveVerdict(store.db, id, 1, verdict(4));
      await holdReport(store.db, id, failure('f', 'a', 1));
    }
    await deleteRepositories(store.db, 50);
    await deleteRepositories(store.db, 50, ids[1]);
    for (const table of ['issues', 'scores', 'reports']) {
      const query = `SELECT repository_id::text AS id FROM ${table} WHERE repository_id IN (${ids})`;
      expect((await store.engine.connection.executeSql(query)).rows).toEqual([{ id: String(ids[1]) }]);
    }
  });

  it('gives the turn to write to one of many, for each installation', async () => {
    const waits = await Promise.all([7, 7, 7, 8].map((id) => takeWriteTurn(store.db, id, 3_600_000)));
    expect(waits.map((wait) => Math.round(wait / 3_600_000)).sort()).toEqual([0, 0, 1, 1]);
    expect(waits[3]).toBe(0);
  });

  it('never shortens a pause', async () => {
    await pauseInstallation(store.db, 9, 3_600_000);
    await pauseInstallation(store.db, 9, 1);
    await pauseInstallation(store.db, 10, -1000);
    const paused = await pausedInstallations(store.db);
    expect(paused.map(({ id, remainingMs }) => [id, Math.round(remainingMs / 3_600_000)])).toEqual([[9, 1]]);
  });

  it("starts a key's count again after an hour", async () => {
    await useKey(store.db, 'k1', 2);
    expect((await useKey(store.db, 'k1', 3)).count).toBe(5);
    await store.engine.connection.executeSql("UPDATE key_uses SET since = now() - interval '61 minutes'");
    expect(await useKey(store.db, 'k1', 1)).toEqual({ count: 1, resetsIn: 3600 });
  });

  it('can be tidied while in use', async () => {
    const id = await newRepository();
    await Promise.all([store.engine.tidy(), saveIssues(store.db, id, [issue(1, 'One')])]);
    expect(await titles(id)).toEqual(['One']);
  });
});
