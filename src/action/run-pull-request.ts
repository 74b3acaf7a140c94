import { error, notice, setFailed, warning } from '@actions/core';
import { annotationText } from '../github/annotations.js';
import { CI_EVENTS } from '../github/commit-events.js';
import { compareFiles } from '../github/compare.js';
import { MAX_JOB_SUMMARY_BYTES, MAX_LOG_ANNOTATIONS } from '../github/limits.js';
import { type Finding, SEVERITIES } from '../model/finding.js';
import { splitLocation } from '../model/location.js';
import type { RunFacts } from '../proof/index.js';
import { namesakesOfJob } from '../pull-requests/live/checks.js';
import { ownCheckRun, readStamp } from '../pull-requests/live/gate.js';
import { type CommitTarget, type JudgedCommit, judgeCommit, loadCommit } from '../pull-requests/live/judge-commit.js';
import { publishVerdict } from '../pull-requests/live/publish.js';
import { rerunOutdated } from '../pull-requests/live/rerun.js';
import type { EvidenceFiles } from '../pull-requests/local-evidence.js';
import { renderPullRequestReport } from '../pull-requests/render/summary.js';
import { verdictTitle } from '../pull-requests/render/verdict.js';
import { plainLine } from '../text/escape.js';
import { palette, renderFindingsText } from '../text/terminal.js';
import { log } from './log.js';
import { addJobSummary, setOutputs } from './outputs.js';
import { runProof } from './prove.js';
import { runDependants } from './run-dependants.js';
import type { Run } from './runner.js';
import { fails, judgeAfterChecks } from './wait.js';

const ANNOTATE = { CRITICAL: error, WARNING: warning, INFO: notice };
const MAX_FINDINGS_LOGGED = 100;
/** On these, `GITHUB_SHA` is the merge that CI tested, and reports number its lines. */
const TEST_MERGE_EVENTS = ['pull_request', 'pull_request_review', 'pull_request_review_comment', 'merge_group'];

/** For a run that could not post a check run. One error annotation is reserved for the verdict. */
function annotateInLog(findings: Finding[]): void {
  for (const severity of SEVERITIES) {
    for (const finding of findings.filter((other) => other.severity === severity).slice(0, MAX_LOG_ANNOTATIONS - 1)) {
      const { path, line } = splitLocation(finding.location);
      const { title, message } = annotationText(finding);
      ANNOTATE[severity](message, line ? { title, file: plainLine(path), startLine: line } : { title });
    }
  }
}

/** Whether another run of this workflow may show the opposite result on the pull request. */
function mayContradictOtherRuns({ eventName, gate }: Run, { worst }: JudgedCommit, failed: boolean): boolean {
  if (CI_EVENTS.includes(eventName)) return true;
  // A re-run starts no others. Two jobs that fail in some other step would restart each other for ever.
  if (Number(process.env.GITHUB_RUN_ATTEMPT) > 1) return false;
  if (eventName.startsWith('pull_request_review')) return true;
  return namesakesOfJob(worst.ci.runs ?? [], gate).some(({ outcome }) => outcome === (failed ? 'passed' : 'failed'));
}

/** Gives whether it left a check run. */
async function publish(run: Run, target: CommitTarget, commit: JudgedCommit, failed: boolean): Promise<boolean> {
  const { repo, gate, inputs, eventName } = run;
  const { result, ci } = commit.worst;
  if (CI_EVENTS.includes(eventName) && !commit.stamp.hadFiles && readStamp(ownCheckRun(ci.runs, gate)).hadFiles) {
    log(
      'The check run on this commit was made with CI reports or a proof. This run has neither, so it leaves that one alone.',
    );
    return false;
  }
  const comment = inputs.comment && !target.groupSha;
  const passing = result.verdict === 'APPROVED' ? 'success' : 'neutral';
  const published = await publishVerdict(repo, commit, { gate, conclusion: failed ? 'failure' : passing, comment });
  if (!published.checkRun) log('This token cannot write a check run, as on a fork. The report is in the job summary.');
  if (comment && !published.comment) log('This token cannot comment; that needs `pull-requests: write`.');
  const mayRerun = !target.groupSha && mayContradictOtherRuns(run, commit, failed);
  const said = mayRerun && (await rerunOutdated(repo, ci.sha, gate, failed));
  if (said) log(said);
  return published.checkRun;
}

function evidenceFiles({ repo, inputs, workspace, eventName }: Run, headSha: string): EvidenceFiles {
  const { reports, baseline, findings } = inputs;
  const tested = TEST_MERGE_EVENTS.includes(eventName) ? process.env.GITHUB_SHA : undefined;
  const mergeChanges = tested && tested !== headSha ? () => compareFiles(repo, headSha, tested) : undefined;
  return { reports, baseline, findings, cwd: workspace, mergeChanges };
}

/** The judge is called again after a wait, and the tests run only the first time. */
function judgeOf(run: Run, target: CommitTarget): () => Promise<JudgedCommit> {
  const { repo, gate, inputs, payload } = run;
  let ran: RunFacts | undefined;
  return async () => {
    const loaded = await loadCommit(repo, target, gate);
    const files = evidenceFiles(run, target.headSha ?? loaded[0].pullRequest.headSha);
    ran ??= await runProof(run, loaded[0], files);
    return judgeCommit(repo, loaded, {
      files,
      ran,
      gate,
      configPath: inputs.config,
      searchHistory: payload.action !== 'opened' && !target.groupSha && !target.previousSha,
    });
  };
}

export async function runPullRequest(run: Run, target: CommitTarget): Promise<void> {
  const { inputs } = run;
  const commit = await judgeAfterChecks(run, judgeOf(run, target));
  const { result, linkedIssues } = commit.worst;
  const failed = fails(result, inputs.failOn);

  log(renderFindingsText(result.findings.slice(0, MAX_FINDINGS_LOGGED), palette(false)) || 'No findings.');
  addJobSummary(renderPullRequestReport(result, MAX_JOB_SUMMARY_BYTES - 1));
  setOutputs({ verdict: result.verdict, issues: linkedIssues.map(({ number }) => number), profile: result, result });

  const hasCheckRun = !inputs.dryRun && (await publish(run, target, commit, failed));
  if (!hasCheckRun) annotateInLog(result.findings);
  await runDependants(run, target.numbers[0], commit.worst.settings.config);
  if (failed) setFailed(verdictTitle(result));
  else log(verdictTitle(result));
}
