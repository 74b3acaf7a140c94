import { homedir } from 'node:os';
import { DEFAULTS, type LoadedConfig } from '../../config/schema.js';
import { InputError } from '../../model/errors.js';
import { assertBodyWithinLimit } from '../../model/limits.js';
import { deliver, destinationOf, toQueued } from '../delivery/deliver.js';
import type { Delivered } from '../delivery/outcome.js';
import { findClone } from '../delivery/state.js';
import type { WrittenKind } from '../rules/written-kind.js';
import { adviceOn, writeUp } from './write-up.js';

export interface ManualReport {
  type?: WrittenKind;
  title?: string;
  body?: string;
  /** `owner/repo`; that of the `origin` remote when absent. */
  repo?: string;
  host?: string;
  dryRun?: boolean;
  /** Written by a coding agent rather than a person. */
  byAgent?: boolean;
  cwd?: string;
  settings?: LoadedConfig;
}

/** Writes up a report and delivers it. A dry run needs no network. */
export async function fileManualReport(request: ManualReport): Promise<Delivered> {
  const { type, title, body = '', byAgent, settings } = request;
  assertBodyWithinLimit(`${title ?? ''}${body}`);
  if (request.repo && !/^[\w-]+\/[\w.-]+$/.test(request.repo))
    throw new InputError('The repository must be given as owner/repo.');
  const clone = findClone(request.cwd ?? process.cwd());
  const today = new Date().toISOString().slice(0, 10);
  const origin = `Written ${byAgent ? 'by a coding agent and filed with Proofgate' : 'with `proofgate report`'} on ${today}.`;
  const report = await writeUp({ type, title, body, byAgent, origin }, { home: homedir(), project: clone.root });
  if (!report) throw new InputError('There is nothing to report: give a title or a body.');
  if (request.dryRun) return { report, advice: adviceOn(report, settings ?? DEFAULTS) };
  const sender = { clone, ...(await destinationOf(clone, request)), direct: true, settings };
  // The same words on the same day are a retry, and no recurrence.
  const [result] = await deliver([toQueued(report, today, sender)], sender);
  return { report, delivery: result?.delivery };
}
