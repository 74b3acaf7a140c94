import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DEFAULTS } from '../../src/config/schema.js';
import { readLines } from '../../src/files/files.js';
import { judgeIssue } from '../../src/issues/rules/judge.js';
import { toIssue } from '../../src/model/api-shapes.js';
import type { Issue } from '../../src/model/issue.js';
import type { IssueResult, IssueState } from '../../src/model/issue-result.js';
import { IssueIndex, RecurringLines } from '../../src/research/index.js';
import { table } from '../../src/text/markdown.js';

// The issue gate's states and comments against what maintainers did. Alone: `npx tsx scripts/evaluation/issue-gate.ts <folder>`.

const FILES = { vscode: 'needs-info-vscode.jsonl', matomo: 'needs-info-matomo.jsonl', rated: 'issue-quality.jsonl' };
const BUG_FORM = /^\s*Type: <b>Bug<\/b>/;

export interface Judged {
  issue: Issue;
  truth: { needs_info?: boolean; underspecified?: number };
  result: IssueResult;
}

type Backlogs = Record<keyof typeof FILES, Judged[]>;

/** As `proofgate audit` does: the whole file is the backlog. */
export async function judgeFile(path: string): Promise<Judged[]> {
  const rows: Pick<Judged, 'issue' | 'truth'>[] = [];
  const lines = new RecurringLines();
  const index = new IssueIndex();
  for await (const line of readLines(path)) {
    if (!line.trim()) continue;
    const json = JSON.parse(line);
    const issue = { ...toIssue(json), number: rows.length + 1 };
    rows.push({ issue, truth: json.truth });
    lines.add(issue);
    index.set(issue);
  }
  return rows.map(({ issue, truth }) => {
    const options = { recurs: lines.recurs, research: { similar: index.similar(issue) } };
    return { issue, truth, result: judgeIssue(issue, DEFAULTS, options) };
  });
}

function share(rows: Judged[], counts: (row: Judged) => boolean): string {
  return rows.length === 0
    ? 'no rows'
    : `${((100 * rows.filter(counts).length) / rows.length).toFixed(1)}% (${rows.length})`;
}

const is = (state: IssueState) => (row: Judged) => row.result.state === state;
const wasAsked = ({ truth }: Judged): boolean => truth.needs_info === true;

export function gateMeasures({ vscode, matomo, rated }: Backlogs): [measure: string, goal: string, figure: string][] {
  const asked = vscode.filter(wasAsked);
  const bugForms = vscode.filter(({ issue }) => BUG_FORM.test(issue.body));
  const unasked = matomo.filter((row) => !wasAsked(row));
  const clear = rated.filter(({ truth }) => truth.underspecified === 0);
  const commented = ({ result }: Judged): boolean => result.wouldComment;
  return [
    ['VS Code reports labelled `info-needed`: `needs-info`', '65%', share(asked, is('needs-info'))],
    ['Of those called `needs-info`, so labelled', '50%', share(vscode.filter(is('needs-info')), wasAsked)],
    ['Labelled `info-needed`, yet `ready`', '10% at most', share(asked, is('ready'))],
    ['VS Code bug forms taken for questions', '5% at most', share(bugForms, ({ result }) => result.question)],
    ['Matomo bugs that needed no question: `needs-info`', '15% at most', share(unasked, is('needs-info'))],
    ['The same: a comment', '20% at most', share(unasked, commented)],
    ['Matomo reports that needed one: `needs-info`', '', share(matomo.filter(wasAsked), is('needs-info'))],
    ['Issues rated fully clear: `needs-info`', '5% at most', share(clear, is('needs-info'))],
    ['The same: `ready`', '60%', share(clear, is('ready'))],
    ['The same: a comment', '20% at most', share(clear, commented)],
  ];
}

export async function issueGateAccuracy(folder: string): Promise<string> {
  const absent = Object.values(FILES).filter((name) => !existsSync(join(folder, name)));
  if (absent.length > 0) return `The issue gate was not measured: ${folder} has no ${absent.join(' or ')}.`;
  const judge = (name: string): Promise<Judged[]> => judgeFile(join(folder, name));
  const all = { vscode: await judge(FILES.vscode), matomo: await judge(FILES.matomo), rated: await judge(FILES.rated) };
  return table(['Measure', 'Goal', 'All rows'], gateMeasures(all));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(await issueGateAccuracy(process.argv[2] ?? '.'));
