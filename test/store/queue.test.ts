import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { giveSecondChances } from '../../src/app/upkeep.js';
import { countJobs, deleteJobsBefore } from '../../src/store/job-table.js';
import { jobId, Queue } from '../../src/store/queue.js';
import { listSetAside, retrySetAside } from '../../src/store/set-aside.js';
import { Worker } from '../../src/store/worker.js';
import { ENGINES } from '../support/postgres.js';
import { waitFor } from '../support/processes.js';
import { useStore } from '../support/store.js';

describe.each(ENGINES)('the queue on %s', (engineName) => {
  const store = useStore(engineName);
  const errors = [];
  const state = {};
  const queue = () => state.queue;
  const add = (identity, key = identity, more = {}) => queue().add([{ identity, key, data: { identity }, ...more }]);
  const sql = (text) => store.engine.connection.executeSql(text);

  /** Takes the next job without waiting out its back-off. */
  async function takeNow() {
    await sql("UPDATE pgboss.job SET start_after = now() WHERE state = 'retry'");
    return queue().take([]);
  }

  async function failUntilGone(next, limit = 50) {
    let attempts = 0;
    for (let job = await takeNow(); job && attempts < limit; job = attempts < limit && (await takeNow())) {
      await queue().fail(job, { message: 'It broke.', next });
      attempts++;
    }
    return attempts;
  }

  beforeAll(async () => {
    state.queue = await Queue.open(store.engine, (error) => errors.push(error));
  });
  beforeEach(() => sql('DELETE FROM pgboss.job'));
  afterAll(async () => {
    await queue().close();
    expect(errors).toEqual([]);
  });

  it('drops a job that it has seen, even after that one is done', async () => {
    await queue().add(Array(2).fill({ identity: 'a', key: 'a', data: {} }));
    await add('a');
    await queue().finish(await queue().take([]), []);
    await add('a');
    expect(await queue().take([])).toBeUndefined();
    expect([await queue().has('a'), await queue().has('b')]).toEqual([true, false]);
  });

  it('hands out one job at a time for a key, in order, and others meanwhile', async () => {
    await add('first', 'one');
    await add('second', 'one');
    await add('other', 'two');
    const taken = [await queue().take([]), await queue().take([]), await queue().take([])];
    expect(taken.map((job) => job?.data.identity)).toEqual(['first', 'other', undefined]);
    await queue().finish(taken[0], []);
    expect((await queue().take([])).data.identity).toBe('second');
  });

  it('finishes covered jobs with the one that did their work', async () => {
    for (const name of ['a', 'b', 'c']) await add(name, 'one');
    const job = await queue().take([]);
    const [covered, left] = await queue().waitingBehind(job);
    await queue().finish(job, [covered]);
    expect((await queue().take([])).id).toBe(left.id);
  });

  it('stores text that PostgreSQL would refuse', async () => {
    await add('a', 'one', { data: { text: 'nul \0, half \ud83d, whole 😀' } });
    expect((await queue().take([])).data.text).toBe('nul \ufffd, half \ufffd, whole 😀');
  });

  it.each([
    ['retry', 13],
    ['hopeless', 3],
  ])('sets a job aside after its attempts (%s: %i), and it blocks nothing', async (next, attempts) => {
    await add('bad', 'one');
    expect(await failUntilGone(next)).toBe(attempts);
    const listed = await listSetAside(queue());
    expect(listed).toMatchObject([{ data: { identity: 'bad' }, error: 'It broke.', hopeless: next === 'hopeless' }]);
    await add('good', 'one');
    expect(await countJobs(store.db)).toMatchObject({ waiting: 1, active: 0, setAside: 1 });
    await queue().finish(await queue().take([]), []);

    expect(await retrySetAside(queue(), [listed[0].id])).toBe(1);
    expect(await queue().take([])).toMatchObject({ data: { identity: 'bad' }, retryCount: 0 });
    expect(await listSetAside(queue())).toEqual([]);
  });

  it('charges no attempt for waiting, and keeps the order', async () => {
    await add('a', 'one');
    await add('b', 'one');
    expect(await failUntilGone('wait', 20)).toBe(20);
    const job = await queue().take([]);
    expect([job.data.identity, job.retryLimit - job.retryCount]).toEqual(['a', 12]);
  });

  it('holds a job until the end of its wait', async () => {
    await add('a');
    const until = new Date(Date.now() + 3_600_000);
    await queue().fail(await queue().take([]), { message: 'Rate limit', next: 'wait', until });
    expect([await queue().take([]), (await countJobs(store.db)).waiting]).toEqual([undefined, 1]);
  });

  it('brings back by itself only the recent jobs that may yet succeed', async () => {
    const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString();
    for (const [identity, next, hours] of [
      ['recent', 'retry', 1],
      ['old', 'retry', 25],
      ['refused', 'hopeless', 1],
    ]) {
      await add(identity, identity, { data: { identity, receivedAt: hoursAgo(hours) } });
      await failUntilGone(next);
    }
    await giveSecondChances(state);
    expect((await listSetAside(queue())).map(({ data }) => data.identity)).toEqual(['old', 'refused']);
    expect((await queue().take([])).data.identity).toBe('recent');
  });

  it('does not let a former holder renew or finish a job', async () => {
    await add('a');
    const former = await queue().take([]);
    await queue().fail(former, { message: 'The lease ran out.', next: 'retry' });
    const current = await takeNow();
    await queue().finish(former, []);
    expect([await queue().renew(former), await queue().renew(current)]).toEqual([false, true]);
  });

  it('deletes by content only what came before', async () => {
    for (const [identity, owner] of [
      ['before', 1],
      ['unrelated', 2],
      ['purge', 1],
      ['after', 1],
    ]) {
      await add(identity, identity, { data: { identity, of: { owner } } });
    }
    await deleteJobsBefore(store.db, jobId('purge'), { of: { owner: 1 } });
    const { rows } = await sql("SELECT data->>'identity' AS identity FROM pgboss.job ORDER BY created_on");
    expect(rows.map(({ identity }) => identity)).toEqual(['unrelated', 'purge', 'after']);
  });

  describe('with a worker', () => {
    function startWorker(run, pausedGroups = () => []) {
      const options = { concurrency: 4, concurrencyPerGroup: 2, beforePoll: async () => {} };
      const worker = new Worker(queue(), { ...options, run, pausedGroups, onError: (error) => errors.push(error) });
      worker.start();
      return worker;
    }

    it('lets neither a busy nor a paused group hold up another', async () => {
      const started = [];
      const held = [];
      let paused = ['paused'];
      for (let at = 0; at < 6; at++) await add(`busy ${at}`, `busy ${at}`, { group: 'busy' });
      await add('paused', 'paused', { group: 'paused' });
      await add('small', 'small', { group: 'small' });
      const run = async (job) => {
        started.push(job.data.identity);
        if (started.length < 3) await new Promise((release) => held.push(release));
        await queue().finish(job, []);
      };
      const worker = startWorker(run, () => paused);
      await waitFor(() => started.length === 3, 'the small group');
      expect(started).toEqual(['busy 0', 'busy 1', 'small']);

      paused = [];
      for (const release of held) release();
      await waitFor(() => started.length === 8, 'the rest');
      await worker.stop(60_000);
      expect(await countJobs(store.db)).toMatchObject({ waiting: 0, active: 0 });
    });

    it('hands back a job that outlasts a stop, and forbids it to write', async () => {
      const leases = [];
      await add('slow');
      const worker = startWorker((_job, confirmLease) => new Promise(() => leases.push(confirmLease)));
      const confirmLease = await waitFor(() => leases[0], 'the job to start');
      await confirmLease();
      await worker.stop(10);
      await expect(confirmLease()).rejects.toThrow('no longer held');
      expect(await countJobs(store.db)).toMatchObject({ waiting: 1, active: 0 });
    });
  });
});
