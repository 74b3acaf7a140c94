import { notice } from '@actions/core';
import { HANDOVER_TITLE, packEvidence } from '../pull-requests/handover/pack.js';
import type { HandedEvidence } from '../pull-requests/handover/schema.js';

/** Leaves evidence in this job's annotations, for any gate that judges the commit later. */
export function handOver(sha: string, evidence: HandedEvidence): void {
  for (const message of packEvidence(sha, evidence)) notice(message, { title: HANDOVER_TITLE });
}
