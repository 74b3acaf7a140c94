import { error, notice, setFailed, warning } from '@actions/core';
import { annotationText } from '../github/annotations.js';
import { MAX_JOB_SUMMARY_BYTES, MAX_LOG_ANNOTATIONS } from '../github/limits.js';
import { type Finding, SEVERITIES } from '../model/finding.js';
import { splitLocation } from '../model/location.js';
import type { PullRequestResult } from '../model/pull-request-result.js';
import { loadPullRequest } from '../pull-requests/live/load.js';
import { publishPullRequest } from '../pull-requests/live/publish.js';
import { weighPullRequest } from '../pull-requests/live/weigh.js';
import { renderPullRequestReport } from '../pull-requests/render/summary.js';
import { verdictTitle } from '../pull-requests/render/verdict.js';
import { plainLine } from '../text/escape.js';
import { palette, renderFindingsText } from '../text/terminal.js';
import type { Inputs } from './inputs.js';
import { log } from './log.js';
import { addJobSummary, setOutputs } from './outputs.js';
import type { Subject } from './pull-request-event.js';
import type { Run } from './runner.js';

const ANNOTATE = { CRITICAL: error, WARNING: warning, INFO: notice };
const MAX_FINDINGS_LOGGED = 100;

function fails({ findings }: PullRequestResult, failOn: Inputs['failOn']): boolean {
  const failing: string[] = { critical: ['CRITICAL'], warning: ['CRITICAL', 'WARNING'], never: [] }[failOn];
  return findings.some(({ severity }) => failing.includes(severity));
}

/** For a run that could post no check run. One error is left for the verdict. */
function annotateInLog(findings: Finding[]): void {
  for (const severity of SEVERITIES) {
    for (const finding of findings.filter((other) => other.severity === severity).slice(0, MAX_LOG_ANNOTATIONS - 1)) {
      const { path, line } = splitLocation(finding.location);
      const { title, message } = annotationText(finding);
      ANNOTATE[severity](message, line ? { title, file: plainLine(path), startLine: line } : { title });
    }
  }
}

/** Reports speak of the commit that the workflow ran on, so a run that a push has overtaken concludes on that one. */
function commitToConclude({ inputs }: Run, { groupSha, headSha }: Subject, liveSha: string): string {
  const hasReports = inputs.reports.length + inputs.findings.length > 0;
  return groupSha ?? (hasReports ? headSha : undefined) ?? liveSha;
}

export async function runPullRequest(run: Run, subject: Subject): Promise<void> {
  const { inputs, repo } = run;
  const loaded = await loadPullRequest(repo, { ...subject, configPath: inputs.config });
  const { checkName, reports, baseline, findings } = inputs;
  const { GITHUB_JOB: jobName = '', GITHUB_RUN_ID: runId = '' } = process.env;
  const weighed = await weighPullRequest(repo, loaded, {
    files: { reports, baseline, findings, cwd: run.workspace },
    checkName,
    configPath: inputs.config,
    job: { name: jobName, runId },
    searchHistory: run.payload.action !== 'opened' && !subject.groupSha && !subject.previousSha,
  });
  const { result } = weighed;
  const failed = fails(result, inputs.failOn);

  log(renderFindingsText(result.findings.slice(0, MAX_FINDINGS_LOGGED), palette(false)) || 'No findings.');
  addJobSummary(renderPullRequestReport(result, MAX_JOB_SUMMARY_BYTES - 1));
  setOutputs({
    verdict: result.verdict,
    issues: loaded.linkedIssues.map(({ number }) => number),
    profile: result,
    result,
  });

  const comment = inputs.comment && !subject.groupSha;
  const passing = result.verdict === 'APPROVED' ? 'success' : 'neutral';
  const sha = commitToConclude(run, subject, loaded.pullRequest.headSha);
  const published = inputs.dryRun
    ? undefined
    : await publishPullRequest(repo, loaded, weighed, {
        checkName,
        sha,
        conclusion: failed ? 'failure' : passing,
        comment,
        runId,
      });
  if (!published?.checkRun) annotateInLog(result.findings);
  if (published && !published.checkRun)
    log('This token cannot write a check run, as on a fork. The report is in the job summary.');
  if (published && comment && !published.comment) log('This token cannot comment; that needs `pull-requests: write`.');
  if (failed) setFailed(verdictTitle(result));
  else log(verdictTitle(result));
}
