import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { parseConventionalTitle } from '../../src/classify/title.js';
import { readLines } from '../../src/files/files.js';
import { objectOr, stringOr, toIssue, toPullRequest } from '../../src/model/api-shapes.js';
import { InputError, messageOf } from '../../src/model/errors.js';
import type { Issue } from '../../src/model/issue.js';
import type { PullRequest } from '../../src/model/pull-request.js';

export interface Row<T> {
  item: T;
  id: string;
  repository: string;
  /** The known answer. */
  label: string;
  /** Kept aside while the rules and settings were tuned. */
  heldOut: boolean;
}

export interface Data {
  quality: Row<Issue>[];
  kind: Row<Issue>[];
  topic: Row<Issue>[];
  pullRequests: Row<PullRequest>[];
}

/** A number that depends on the text alone, so that a row stays on its side in any order and in any folder. */
export function bucket(text: string, buckets: number): number {
  return createHash('sha256').update(text).digest().readUInt32BE() % buckets;
}

async function readRows<T>(
  path: string,
  convert: (json: unknown) => T,
  isHeldOut: (row: { id: string; repository: string }) => boolean,
): Promise<Row<T>[]> {
  const rows: Row<T>[] = [];
  let number = 0;
  for await (const line of readLines(path)) {
    number++;
    if (!line.trim()) continue;
    try {
      const json = objectOr(JSON.parse(line));
      const truth = objectOr(json.truth);
      const label = truth.label ?? truth.kind ?? truth.underspecified;
      if (label === undefined) throw new Error('`truth` holds no answer.');
      const id = stringOr(truth.id) ?? String(number);
      const repository = stringOr(truth.repo) ?? id.split(/#|__/)[0] ?? '';
      rows.push({ item: convert(json), id, repository, label: String(label), heldOut: isHeldOut({ id, repository }) });
    } catch (error) {
      throw new InputError(`${path}:${number}: ${messageOf(error)}`);
    }
  }
  return rows;
}

/** The repositories whose pull requests were used for tuning. Any other is held out whole. */
const TUNING_REPOSITORIES = ['apache/fory', 'jdx/mise', 'langchain-ai/deepagents', 'rolldown/rolldown'];

export async function readData(folder: string): Promise<Data> {
  const issues = (name: string, oneIn: number): Promise<Row<Issue>[]> =>
    readRows(join(folder, name), toIssue, ({ id }) => bucket(id, oneIn) === 0);
  return {
    quality: await issues('issue-quality.jsonl', 3),
    kind: await issues('issue-kind.jsonl', 5),
    topic: await issues('issue-topic.jsonl', 5),
    pullRequests: await readRows(
      join(folder, 'pull-requests.jsonl'),
      toPullRequest,
      ({ repository }) => !TUNING_REPOSITORIES.includes(repository),
    ),
  };
}

export function part(data: Data, side: 'tuning' | 'held out'): Data {
  const only = <T>(rows: Row<T>[]): Row<T>[] => rows.filter(({ heldOut }) => heldOut === (side === 'held out'));
  return {
    quality: only(data.quality),
    kind: only(data.kind),
    topic: only(data.topic),
    pullRequests: only(data.pullRequests),
  };
}

export function withoutPrefix(pullRequest: PullRequest): PullRequest {
  const { title } = pullRequest;
  return { ...pullRequest, title: parseConventionalTitle(title)?.subject ?? title.replace(/^\w+(?:\(.*?\))?!?: /, '') };
}

/** Runs a script on the folder that its command line names. */
export async function withData(script: string, run: (data: Data, folder: string) => unknown): Promise<void> {
  try {
    const [folder] = process.argv.slice(2);
    if (!folder) throw new InputError(`Usage: npm run ${script} -- <folder>. docs/accuracy.md describes the folder.`);
    await run(await readData(folder), folder);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
