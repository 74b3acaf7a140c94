import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readLines } from '../src/files/files.js';
import { toIssue } from '../src/model/api-shapes.js';
import type { NumberedIssue } from '../src/model/issue.js';
import { IssueIndex } from '../src/research/rules/issue-index.js';
import { table } from '../src/text/markdown.js';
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

/** Any earlier report of the same fault is a right answer; the figure in brackets accepts only the first report. */
function measure(outcomes: Outcome[], firstReportOf: (number: number) => number): string[] {
  const duplicates = outcomes.filter(({ duplicateOf }) => duplicateOf);
  const others = outcomes.filter(({ duplicateOf }) => !duplicateOf);
  const percent = (part: Outcome[], whole: Outcome[]): string => `${((100 * part.length) / whole.length).toFixed(1)}%`;
  const found = (accepts: (issue: Ranked, at: number) => boolean, answerOf = firstReportOf): string =>
    percent(
      duplicates.filter(({ duplicateOf, nearest }) =>
        nearest.some((issue, at) => accepts(issue, at) && answerOf(issue.number) === duplicateOf),
      ),
      duplicates,
    );
  const both = (accepts: (issue: Ranked, at: number) => boolean): string =>
    `${found(accepts)} (${found(accepts, (number) => number)})`;
  const recall = [found((_, at) => at < 1), both((_, at) => at < 5), found((_, at) => at < 10)];
  if (outcomes.every(({ nearest }) => nearest[0]?.likely === undefined)) return [...recall, '', ''];
  const suggested = others.filter(({ nearest }) => nearest.some(({ likely }) => likely));
  return [...recall, both(({ likely }) => likely === true), percent(suggested, others)];
}

const METHODS = { Proofgate: rankByProofgate, BM25: rankByBm25, 'TF-IDF cosine': rankByTfIdf };

export async function duplicateAccuracy(folder: string): Promise<string> {
  const lines: string[][] = [];
  for (const file of FILES.filter((name) => existsSync(join(folder, name)))) {
    const rows = await readRows(join(folder, file));
    const groups = new Map(rows.map(({ number, duplicateOf }) => [number, duplicateOf]));
    const firstReportOf = (number: number): number => groups.get(number) ?? number;
    const rankings = Object.entries(METHODS).map(([method, rank]) => ({ method, nearest: rank(rows) }));
    for (const [part, start] of Object.entries({ 'kept aside': Math.floor(rows.length * TUNING_SHARE), all: 0 })) {
      const count = rows.slice(start).filter(({ duplicateOf }) => duplicateOf).length;
      for (const { method, nearest } of rankings) {
        const outcomes = rows.map(({ duplicateOf }, at) => ({ duplicateOf, nearest: nearest[at] ?? [] })).slice(start);
        lines.push([
          file.replace(/^duplicates-|\.jsonl$/g, ''),
          `${part} (${count})`,
          method,
          ...measure(outcomes, firstReportOf),
        ]);
      }
    }
  }
  if (lines.length === 0) return `Duplicates were not measured: ${folder} has neither ${FILES.join(' nor ')}.`;
  const titles = ['Data', 'Rows (duplicates)', 'Method', 'Recall@1', '@5', '@10', 'Right issue likely'];
  return table([...titles, 'Others with a suggestion'], lines);
}
