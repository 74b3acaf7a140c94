import { notice } from '@actions/core';
import { HANDOVER_TITLE, packEvidence } from '../pull-requests/handover/pack.js';
import type { Evidence } from '../pull-requests/handover/schema.js';

/** Leaves evidence in this job's annotations, for any gate that judges the commit later. */
export function handOver(sha: string, evidence: Evidence): void {
  for (const message of packEvidence(sha, evidence)) notice(message, { title: HANDOVER_TITLE });
}
