import type { Config, LoadedConfig } from '../config/schema.js';
import { tallyIn } from '../failure-reports/index.js';
import { judgeIssue } from '../issues/index.js';
import type { IssueTemplate } from '../model/issue-template.js';
import { toTrendIssue } from '../model/trends.js';
import { judgePullRequest } from '../pull-requests/index.js';
import { IssueIndex, LabelHistory, RecurringLines } from '../research/index.js';
import type { AuditSummary, BacklogItem, BadRow, JudgedItem } from './backlog.js';
import { auditLabels, type LabelAudit } from './labels.js';
import { spool } from './spool.js';

export interface Backlog {
  items: AsyncIterable<BacklogItem>;
  count: number;
  badRows: BadRow[];
  /** Absent when the duplicate search is off. */
  index?: IssueIndex;
  labels?: LabelAudit;
  lines: RecurringLines;
  /** The issues that have no number, or one that an earlier row has. No duplicate can point at them. */
  unindexed: number;
}

export interface LoadOptions {
  duplicates: boolean;
  /** The config under which labels are tested on the backlog. Without it they are not. */
  labels?: Config;
  onRow(): void;
}

/** The first pass. Rows come in any order, so all are indexed before any is compared. */
export async function loadBacklog(rows: AsyncIterable<BacklogItem | BadRow>, options: LoadOptions): Promise<Backlog> {
  const index = new IssueIndex();
  const history = new LabelHistory(index);
  const lines = new RecurringLines();
  const badRows: BadRow[] = [];
  const counts = { count: 0, unindexed: 0 };
  async function* goodRows(): AsyncGenerator<BacklogItem> {
    for await (const row of rows) {
      options.onRow();
      if ('error' in row) {
        badRows.push(row);
        continue;
      }
      counts.count++;
      if ('issue' in row) lines.add({ body: row.issue.body });
      if ((options.duplicates || options.labels) && 'issue' in row) {
        const { number } = row.issue;
        if (number === undefined || index.has(number)) counts.unindexed++;
        else for (const store of [index, history]) store.set({ ...row.issue, number });
      }
      yield row;
    }
  }
  const items = await spool(goodRows());
  const labels = options.labels && auditLabels(history, options.labels);
  return { items, badRows, index: options.duplicates ? index : undefined, labels, lines, ...counts };
}

/** The second pass: one result for each item, in the order of the input. */
export async function* judgeBacklog(
  { items, index, labels, lines }: Backlog,
  settings: LoadedConfig,
  templates: IssueTemplate[] = [],
): AsyncGenerator<JudgedItem> {
  for await (const item of items) {
    if ('issue' in item) {
      const suggestedLabels = labels?.suggested?.get(item.issue.number ?? Number.NaN);
      const research = { similar: index?.similar(item.issue), unsearched: !index, suggestedLabels };
      const options = { templates, recurs: lines.recurs, research };
      yield { ...item, result: judgeIssue(item.issue, settings, options) };
    } else yield { ...item, result: judgePullRequest(item.pullRequest, settings, item.facts) };
  }
}

export function addToSummary(summary: AuditSummary, judged: JudgedItem): void {
  if ('pullRequest' in judged) {
    const { number, title } = judged.pullRequest;
    const rules = judged.result.findings.flatMap(({ severity, rule }) => (severity === 'INFO' ? [] : [rule]));
    summary.pullRequests.push({
      number,
      title,
      commit: judged.commit,
      reasons: judged.result.findings.flatMap(({ severity, description }) =>
        severity === 'CRITICAL' ? description : [],
      ),
      isUndeclared: !judged.result.archetype.declared,
      lacksDescription: judged.facts?.fromHistory?.hasDescription === false,
      rules: [...new Set(rules)],
    });
    return;
  }
  const { number, title, url, body } = judged.issue;
  summary.issues.push(toTrendIssue(judged.issue, judged.result));
  const original = judged.result.similar?.find(({ likely }) => likely);
  if (original) summary.duplicates.push({ number, title, of: original.number, score: original.score });
  const tally = tallyIn(body);
  if (tally) summary.failures.push({ number, title, url, count: tally.count, lastSeenAt: tally.lastSeen });
}
