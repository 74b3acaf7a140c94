import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readBacklog } from '../../src/audit/backlog-file.js';
import { DEFAULTS } from '../../src/config/schema.js';
import type { NumberedIssue } from '../../src/model/issue.js';
import { IssueIndex, LabelHistory, labelFilter } from '../../src/research/index.js';
import { table } from '../../src/text/markdown.js';

// Suggested labels against those that maintainers set. Alone: `npx tsx scripts/evaluation/labels.ts <folder>`.

const AREAS = { rust: ['A-*', 'T-*', 'O-*', 'I-*'], matomo: ['c: *'] };
/** The newest quarter of each file was kept aside. */
const TUNING_SHARE = 0.75;
/** A short history, as the Action has. */
const SHORT_HISTORY = 300;

type Suggested = Map<number, string[]>;

function replay(issues: NumberedIssue[], isArea: (label: string) => boolean): Suggested {
  const index = new IssueIndex();
  const history = new LabelHistory(index);
  for (const issue of issues) for (const store of [index, history]) store.set(issue);
  return history.replay(isArea).suggested;
}

/** Each issue knows of 300 to 400 before it. */
function replayShort(issues: NumberedIssue[], start: number, isArea: (label: string) => boolean): Suggested {
  const suggested: Suggested = new Map();
  for (let at = start; at < issues.length; at += 100) {
    const part = replay(issues.slice(Math.max(0, at - SHORT_HISTORY), at + 100), isArea);
    for (const { number } of issues.slice(at, at + 100)) suggested.set(number, part.get(number) ?? []);
  }
  return suggested;
}

function measure(issues: NumberedIssue[], suggested: Suggested, isArea: (label: string) => boolean): string[] {
  const share = (all: boolean[]): string =>
    all.length === 0 ? 'none set' : `${((100 * all.filter(Boolean).length) / all.length).toFixed(0)}% (${all.length})`;
  const given = ({ number }: NumberedIssue): string[] => suggested.get(number) ?? [];
  const withArea = issues.filter(({ labels }) => labels.some(isArea));
  const without = issues.filter(({ labels }) => !labels.some(isArea));
  return [
    share(withArea.flatMap((issue) => given(issue).map((label) => issue.labels.includes(label)))),
    ...[withArea, without].map((part) => share(part.map((issue) => given(issue).length > 0))),
  ];
}

export async function labelAccuracy(folder: string): Promise<string> {
  const rows: string[][] = [];
  for (const [project, globs] of Object.entries(AREAS)) {
    const path = join(folder, `labelled-${project}.jsonl`);
    if (!existsSync(path)) return `Labels were not measured: there is no ${path}.`;
    const issues: NumberedIssue[] = [];
    for await (const row of readBacklog(path))
      if ('issue' in row) issues.push({ ...row.issue, number: issues.length + 1 });
    const isArea = labelFilter(DEFAULTS.config, globs);
    const start = Math.floor(TUNING_SHARE * issues.length);
    rows.push(
      [project, 'all', ...measure(issues.slice(start), replay(issues, isArea), isArea)],
      [project, '300 to 400 issues', ...measure(issues.slice(start), replayShort(issues, start, isArea), isArea)],
    );
  }
  return table(
    ['Project', 'History', 'Labels that are right', 'Issues with an area that get one', 'Other issues that get one'],
    rows,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await labelAccuracy(process.argv[2] ?? '.'));
