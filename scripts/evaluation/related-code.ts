import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readLines } from '../../src/files/files.js';
import { MAX_OUTPUT_BYTES } from '../../src/git/git.js';
import { toIssue } from '../../src/model/api-shapes.js';
import { MAX_FILE_BYTES } from '../../src/research/checkout.js';
import { relatedCode } from '../../src/research/rules/related-code.js';
import { table } from '../../src/text/markdown.js';
import { bucket } from './data.js';

// Related code against the files that real fixes changed.
// `npx tsx scripts/evaluation/related-code.ts <folder> <clones>`, with each clone in `<clones>/<owner>+<name>/repo`.

const FILE = 'located-issues.jsonl';

interface Outcome {
  isKeptAside: boolean;
  fixed: string[];
  listed: Record<'contents' | 'paths', string[]>;
}

/** A commit's files, by path. `known` holds the contents of the commit before, by their ids, since few differ. */
function filesAt(clone: string, commit: string, known: Map<string, Buffer>): Map<string, Buffer | undefined> {
  const git = (args: string[], input?: string): Buffer =>
    execFileSync('git', args, { cwd: clone, input, maxBuffer: MAX_OUTPUT_BYTES });
  const entries = [
    ...git(['ls-tree', '-rz', commit])
      .toString()
      .matchAll(/blob (\w+)\t([^\0]+)/g),
  ];
  const ids = new Set(entries.map(([, id = '']) => id));
  for (const id of known.keys()) if (!ids.has(id)) known.delete(id);
  const wanted = [...ids].filter((id) => !known.has(id));
  const batch = git(['cat-file', '--batch'], wanted.map((id) => `${id}\n`).join(''));
  let at = 0;
  for (const id of wanted) {
    const start = batch.indexOf('\n', at) + 1;
    const size = Number(batch.toString('latin1', at, start).split(' ')[2]);
    at = Number.isNaN(size) ? start : start + size + 1;
    if (size >= 0) known.set(id, Buffer.from(batch.subarray(start, start + Math.min(size, MAX_FILE_BYTES))));
  }
  return new Map(entries.map(([, id = '', path = '']) => [path, known.get(id)]));
}

function measure(outcomes: Outcome[], from: keyof Outcome['listed']): string[] {
  const hits = outcomes.map(({ fixed, listed }) => listed[from].map((path) => fixed.includes(path)));
  const share = (all: boolean[]): string => `${((100 * all.filter(Boolean).length) / all.length).toFixed(0)}%`;
  return [
    share(hits.map((row) => row.includes(true))),
    share(hits.map(([first = false]) => first)),
    share(hits.flat()),
  ];
}

export async function relatedCodeAccuracy(folder: string, clones: string): Promise<string> {
  const outcomes: Outcome[] = [];
  const known = new Map<string, Buffer>();
  for await (const line of readLines(join(folder, FILE))) {
    if (!line.trim()) continue;
    const row = JSON.parse(line);
    const { id, repo, commit, fixed } = row.truth;
    const clone = join(clones, repo.replace('/', '+'), 'repo');
    if (!existsSync(clone)) return `Related code was not measured: there is no ${clone}.`;
    const files = filesAt(clone, commit, known);
    const [issue, paths] = [toIssue(row), [...files.keys()]];
    const contents = relatedCode(issue, paths, { read: (path) => files.get(path) });
    outcomes.push({ isKeptAside: bucket(id, 3) === 0, fixed, listed: { contents, paths: relatedCode(issue, paths) } });
  }
  const rows = (['tuning', 'kept aside'] as const).flatMap((part) => {
    const own = outcomes.filter(({ isKeptAside }) => isKeptAside === (part === 'kept aside'));
    return (['contents', 'paths'] as const).map((from) => [`${part} (${own.length})`, from, ...measure(own, from)]);
  });
  return table(['Issues', 'Ranked by', 'A fixed file is listed', 'Is first', 'Of the files listed, fixed'], rows);
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(await relatedCodeAccuracy(process.argv[2] ?? '.', process.argv[3] ?? '.'));
