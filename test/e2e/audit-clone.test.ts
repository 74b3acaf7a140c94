import { beforeAll, expect, it } from 'vitest';
import { checkout } from '../support/checkout.js';
import { runCli, tempFolder } from '../support/processes.js';

const logic = (name) =>
  Array.from({ length: 30 }, (_, at) => `export const ${name}${at} = compute(${at}) + 1;`).join('\n');
const source = (name) => ({ [`src/${name}/a.ts`]: logic(name), [`src/${name}/b.ts`]: logic(`other${name}`) });
const testOf = (name) => ({ [`test/${name}.test.ts`]: `it('works', () => expect(${name}0).toBe(1));` });
const WHY = 'The count was off by one, because the loop ended early.';
let cwd: string;

beforeAll(() => {
  const { git, commit, ...made } = checkout();
  cwd = made.cwd;
  commit('fix: count the rows', source('rows'));
  commit('Test the count', testOf('rows'));
  git('switch', 'main');
  git('merge', '--no-ff', 'work', '--message', 'Merge pull request #1 from acme/work\n\nfix: keep the last row');
  commit(`fix: keep the last cell (#2)\n\n${WHY} Added a regression test.`, source('cells'));
  commit('perf: cache the totals (#3)', source('totals'));
  commit(
    `perf: cache the sums (#4)\n\n${WHY}\n\n---------\n\nCo-authored-by: contributor <c@example.com>`,
    source('sums'),
  );
  commit('docs: explain the count', { 'README.md': 'More\n' });
  git('switch', 'work');
});

const rows = async (...args) =>
  (await runCli(['audit', cwd, '--json', ...args])).stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

it("judges the default branch's merges, squashes and plain commits, newest first", async () => {
  expect((await rows()).map(({ number, title, verdict }) => [number, title, verdict])).toEqual([
    [undefined, 'docs: explain the count', 'APPROVED'],
    [4, 'perf: cache the sums', 'REJECTED'],
    // Its numbers may have been in a description that git did not keep.
    [3, 'perf: cache the totals', 'APPROVED'],
    [2, 'fix: keep the last cell', 'REJECTED'],
    [1, 'fix: keep the last row', 'APPROVED'],
  ]);
});

it('says what it would have rejected and why, and what it could not see', async () => {
  const { code, stdout } = await runCli(['audit'], { cwd });
  expect(code).toBe(0);
  expect(stdout).toMatch(/[\da-f]{7} #2 fix: keep the last cell\n +.*Added a regression test/);
  expect(stdout).toContain('It has no description for 3 changes');
});

it('takes another branch, and fewer changes', async () => {
  expect((await rows('--base', 'work', '--last', '1')).map(({ title }) => title)).toEqual(['Test the count']);
});

it.each([
  [() => [tempFolder()], 'is not a git clone'],
  [() => [cwd, '--base', 'nowhere'], 'no branch or commit called nowhere'],
  [() => [cwd, '--last', 'many'], '--last must be a whole number'],
])('names what is wrong with its arguments (%#)', async (args, cause) => {
  expect(await runCli(['audit', ...args()])).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
