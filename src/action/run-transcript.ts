import { resolve } from 'node:path';
import type { Filing } from '../failure-reports/delivery/outcome.js';
import { fileReport } from '../failure-reports/filing/file-report.js';
import { readHistory } from '../failure-reports/history.js';
import { judgeSessions } from '../failure-reports/judge-sessions.js';
import { describeDelivery } from '../failure-reports/render/delivery.js';
import { describeReading } from '../failure-reports/render/history.js';
import { markdownText, plainLine } from '../text/escape.js';
import { bullets } from '../text/markdown.js';
import { addJobSummary, log, setOutputs } from './output.js';
import { gateContext } from './run-issue.js';
import type { ActionRun } from './runner.js';

export async function runTranscript(run: ActionRun): Promise<void> {
  const context = await gateContext(run);
  const history = await readHistory(resolve(run.workspace, run.inputs.transcript));
  for (const line of describeReading(history)) log(line);
  const only = history.isFolder ? undefined : history.sessions[0]?.name;
  const judged = await judgeSessions(history.sessions, { config: context.settings.config, root: run.workspace, only });
  const reports = judged.map(({ report }) => report);
  const seenAt = new Date().toISOString();
  // A re-run keeps its run id, and so is not counted as a recurrence.
  const occurrence = { id: `run-${process.env.GITHUB_RUN_ID ?? seenAt}`, seenAt };
  const filings: Filing[] = [];
  for (const report of reports) filings.push(await fileReport(context, report, occurrence));
  const lines = filings.map((filing, at) =>
    plainLine(`${reports[at]?.title}: ${describeDelivery({ via: 'github', ...filing })}`),
  );
  log(lines.join('\n') || 'Nothing in this transcript deserves a report.');
  if (lines.length > 0) addJobSummary(bullets(lines.map(markdownText)));
  setOutputs({ issues: filings.flatMap(({ number }) => number ?? []), result: reports });
}
