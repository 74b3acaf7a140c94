import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readLines } from '../src/local/files.js';
import { toIssue } from '../src/model/api-shapes.js';
import type { NumberedIssue } from '../src/model/issue.js';
import { table } from '../src/render/markdown.js';
import { IssueIndex } from '../src/research/issue-index.js';
import { type Ranked, rankByBm25, rankByTfIdf } from './duplicate-baselines.js';

const FILES = ['duplicates-rust.jsonl', 'duplicates-hadoop.jsonl'];
/** The oldest rows of each file were used for tuning; the rest were kept aside. */
const TUNING_SHARE = 2 / 3;

interface Row extends NumberedIssue {
  duplicateOf: number | null;
}

interface Outcome {
  duplicateOf: number | null;
  nearest: Ranked[];
}

async function readRows(path: string): Promise<Row[]> {
  const rows: Row[] = [];
  for await (const line of readLines(path)) {
    if (!line.trim()) continue;
    const json = JSON.parse(line);
    rows.push({ ...toIssue(json), number: json.number, duplicateOf: json.truth.duplicate_of });
  }
  return rows.sort((a, b) => a.number - b.number);
}

/** As in the App: each issue meets an index of the issues before it. */
function rankByProofgate(rows: NumberedIssue[]): Ranked[][] {
  const index = new IssueIndex();
  return rows.map((row) => {
    index.set(row);
    return index.similar(row);
  });
}

function measure(outcomes: Outcome[]): string[] {
  const duplicates = outcomes.filter(({ duplicateOf }) => duplicateOf);
  const others = outcomes.filter(({ duplicateOf }) => !duplicateOf);
  const found = (pick: (nearest: Ranked[]) => Ranked[]): number =>
    duplicates.filter(({ duplicateOf, nearest }) => pick(nearest).some(({ number }) => number === duplicateOf)).length /
    duplicates.length;
  const suggested = others.filter(({ nearest }) => nearest.some(({ likely }) => likely)).length / others.length;
  const suggests = outcomes.some(({ nearest }) => nearest[0]?.likely !== undefined);
  const percent = (share: number): string => (suggests ? `${(share * 100).toFixed(1)}%` : '');
  return [
    ...[1, 5, 10].map((top) => found((nearest) => nearest.slice(0, top)).toFixed(2)),
    percent(found((nearest) => nearest.filter(({ likely }) => likely))),
    percent(suggested),
  ];
}

const METHODS = { Proofgate: rankByProofgate, BM25: rankByBm25, 'TF-IDF cosine': rankByTfIdf };

export async function duplicateAccuracy(folder: string): Promise<string> {
  const lines: string[][] = [];
  for (const file of FILES.filter((name) => existsSync(join(folder, name)))) {
    const rows = await readRows(join(folder, file));
    const rankings = Object.entries(METHODS).map(([method, rank]) => ({ method, nearest: rank(rows) }));
    for (const [part, start] of Object.entries({ 'kept aside': Math.floor(rows.length * TUNING_SHARE), all: 0 })) {
      const count = rows.slice(start).filter(({ duplicateOf }) => duplicateOf).length;
      for (const { method, nearest } of rankings) {
        const outcomes = rows.map(({ duplicateOf }, at) => ({ duplicateOf, nearest: nearest[at] ?? [] })).slice(start);
        lines.push([file.replace(/^duplicates-|\.jsonl$/g, ''), `${part} (${count})`, method, ...measure(outcomes)]);
      }
    }
  }
  if (lines.length === 0) return `Duplicates were not measured: ${folder} has neither ${FILES.join(' nor ')}.`;
  const titles = ['Data', 'Rows (duplicates)', 'Method', 'Recall@1', '@5', '@10', 'Right issue likely'];
  return table([...titles, 'Others with a suggestion'], lines);
}
