import { error, notice, warning } from '@actions/core';
import type { Config } from '../config/schema.js';
import { annotationText } from '../github/annotations.js';
import { MAX_JOB_SUMMARY_BYTES, MAX_LOG_ANNOTATIONS } from '../github/limits.js';
import { type Finding, SEVERITIES, splitLocation } from '../model/finding.js';
import type { JudgedCommit } from '../pull-requests/live/judge-commit.js';
import { renderStanding } from '../pull-requests/live/publish.js';
import type { Standing } from '../pull-requests/live/standing.js';
import { tellPeople } from '../pull-requests/live/tell-people.js';
import { plainLine } from '../text/escape.js';
import { palette, renderFindingsText } from '../text/terminal.js';
import type { Decided } from './judge.js';
import { addJobSummary, log, setOutputs } from './output.js';
import type { ActionRun } from './runner.js';

const ANNOTATE = { CRITICAL: error, WARNING: warning, INFO: notice };
const MAX_FINDINGS_LOGGED = 100;

/** Keeps the label and the comment up to date, where the config or the `comment` input asks for them. */
export async function tell(
  { repo, inputs }: ActionRun,
  { commit, standing }: Decided,
  reportUrl?: string,
): Promise<void> {
  const options = {
    standing,
    threshold: inputs.threshold,
    fullReport: inputs.comment,
    reportUrl,
    postsStatus: inputs.status,
  };
  if (!(await tellPeople(repo, commit, options)))
    log('This token cannot label or comment; that needs `pull-requests: write`.');
}

/** For a run that could not post a check run. One error annotation is reserved for the verdict. */
export function annotateInLog(findings: Finding[]): void {
  for (const severity of SEVERITIES) {
    for (const finding of findings.filter((other) => other.severity === severity).slice(0, MAX_LOG_ANNOTATIONS - 1)) {
      const { path, line } = splitLocation(finding.location);
      const { title, message } = annotationText(finding);
      ANNOTATE[severity](message, line ? { title, file: plainLine(path), startLine: line } : { title });
    }
  }
}

/** Writes the log, the job summary and the outputs, none of which needs a token. */
export function reportInJob(commit: JudgedCommit, standing: Standing): void {
  const { result, linkedIssues } = commit.worst;
  log(renderFindingsText(result.findings.slice(0, MAX_FINDINGS_LOGGED), palette(false)) || 'No findings.');
  addJobSummary(renderStanding(commit, standing, MAX_JOB_SUMMARY_BYTES - 1));
  const issues = linkedIssues.map(({ number }) => number);
  setOutputs({ verdict: result.verdict, state: standing.state, issues, profile: result, result });
}

/** Closing or reopening a pull request changes the status of the issues that wait for it. */
export async function tellDependants(run: ActionRun, number: number, { planning }: Config): Promise<void> {
  if (!planning.dependencies || !['closed', 'reopened'].includes(String(run.payload.action))) return;
  const { refreshDependants } = await import('./run-issue.js');
  await refreshDependants(run, number);
}
