import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULTS } from '../../src/config/schema.js';
import { readLines } from '../../src/files/files.js';
import { toPullRequest } from '../../src/model/api-shapes.js';
import { InputError, messageOf } from '../../src/model/errors.js';
import type { PullRequestResult } from '../../src/model/pull-request-result.js';
import { judgePullRequest } from '../../src/pull-requests/rules/judge.js';
import { table } from '../../src/text/markdown.js';
import { shareOf } from './metrics.js';

type Test = (result: PullRequestResult) => boolean;

const isRejected: Test = ({ verdict }) => verdict === 'REJECTED';
const warns: Test = ({ findings }) => findings.some(({ severity }) => severity === 'WARNING');
const isDoubted: Test = ({ findings, claims }) =>
  findings.some(({ rule }) => rule === 'claim') || claims.some(({ status }) => status === 'contradicted');
const lacksItsTests: Test = ({ claims }) =>
  claims.some(({ kind, status }) => kind === 'tests-added' && status === 'contradicted');

const MEASURES: [name: string, goal: string, sets: string[], counts: Test][] = [
  ['Tests are claimed, and taken out of the diff: contradicted', '75%', ['tests-removed'], lacksItsTests],
  ['The same for docs and changelog entries: a finding', '60%', ['docs-removed', 'changelog-removed'], isDoubted],
  ['The description of another pull request: a finding', '40%', ['swapped'], isDoubted],
  ['A sizeable `fix:` or `feat:` with its tests taken out: REJECTED', '90%', ['untested'], isRejected],
  ['As merged: a claim is doubted', '2% at most', ['merged'], isDoubted],
  ['As merged: REJECTED', '3.5% at most', ['merged'], isRejected],
  ['As merged: any WARNING', '10% at most', ['merged'], warns],
];

async function judgeSet(path: string): Promise<PullRequestResult[]> {
  const results: PullRequestResult[] = [];
  let number = 0;
  for await (const line of existsSync(path) ? readLines(path) : []) {
    number++;
    try {
      if (line.trim()) results.push(judgePullRequest(toPullRequest(JSON.parse(line)), DEFAULTS));
    } catch (error) {
      throw new InputError(`${path}:${number}: ${messageOf(error)}`);
    }
  }
  return results;
}

/** What the pull request gate catches and whom it bothers, on the sets that docs/accuracy.md describes. */
export async function claimsAccuracy(folder: string): Promise<string> {
  if (!existsSync(join(folder, 'merged.jsonl'))) return `Claims were not measured: ${folder} has no merged.jsonl.`;
  const judged = new Map<string, PullRequestResult[]>();
  for (const set of new Set(MEASURES.flatMap(([, , sets]) => sets)))
    judged.set(set, await judgeSet(join(folder, `${set}.jsonl`)));
  const rows = MEASURES.map(([name, goal, sets, counts]) => {
    const results = sets.flatMap((set) => judged.get(set) ?? []);
    const figure = `${(100 * shareOf(results, counts)).toFixed(1)}% (${results.length})`;
    return [name, goal, results.length > 0 ? figure : 'no rows'];
  });
  return table(['Measure', 'Goal', 'All rows'], rows);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await claimsAccuracy(process.argv[2] ?? '.'));
