import { resolve } from 'node:path';
import { readText } from '../files/files.js';
import { loadConfig } from '../github/config.js';
import { getPullRequest } from '../github/pull-requests.js';
import { InputError } from '../model/errors.js';
import type { Limit } from '../model/limits.js';
import { relevantTo } from '../pull-requests/handover/trim.js';
import { readEvidenceFiles } from '../pull-requests/local-evidence.js';
import { markdownText } from '../text/escape.js';
import { paragraphs } from '../text/markdown.js';
import { handOver } from './hand-over.js';
import { evidenceFiles } from './judge.js';
import { log } from './log.js';
import { addJobSummary, setOutputs } from './outputs.js';
import { runProof } from './prove.js';
import { findSubject } from './pull-request-event.js';
import type { ActionRun } from './runner.js';

/** The events whose jobs show on the commit that they test. */
const EVENTS = ['pull_request', 'merge_group'];
const SOURCE_LIMIT: Limit = { bytes: 1024 * 1024, label: '1 MB' };
const HANDED = 'The evidence is with the gate, which gives the verdict when this job has ended.';

/** Runs the proof and reads the reports, for a gate elsewhere. It gives no verdict, and needs no write token. */
export async function runHandOver(run: ActionRun): Promise<void> {
  const { repo, inputs, eventName, workspace } = run;
  if (!inputs.prove && inputs.reports.length + inputs.findings.length === 0)
    throw new InputError('`hand-over` has nothing to hand over. Give it `prove`, `reports` or `findings`.');
  const target = EVENTS.includes(eventName) ? await findSubject(run) : undefined;
  const sha = target?.groupSha ?? target?.headSha;
  if (!target || !sha) return log(`There is nothing to hand over on a ${eventName} event.`);
  const [pullRequest, settings] = await Promise.all([
    getPullRequest(repo, target.numbers[0]),
    loadConfig(repo, { path: inputs.config, ref: target.baseRef }),
  ]);
  const files = evidenceFiles(run, target);
  const readHead = (path: string) => readText(resolve(workspace, path), SOURCE_LIMIT).catch(() => undefined);
  const read = await readEvidenceFiles(pullRequest, files, readHead, settings.config);
  const ran = inputs.prove ? (await runProof(run, { pullRequest, settings }, files)).facts : undefined;
  handOver(sha, relevantTo(pullRequest.files, { ...read, ...ran }));

  const outcome = ran && `The proof's outcome is \`${ran.proof.outcome}\`. ${ran.proof.reason}`;
  log(paragraphs(outcome, HANDED));
  addJobSummary(paragraphs(outcome && markdownText(outcome), HANDED));
  setOutputs({ issues: [], result: ran ?? null });
}
