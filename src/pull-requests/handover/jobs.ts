import type { Config } from '../../config/schema.js';
import { matchesAny } from '../rules/pattern.js';

/** The job that `init --prove` writes, and others named after it. */
export const HANDOVER_JOB = /\bproofgate[- ](?:prove|proof|evidence)\b/i;

/** Whether the check of this name is known to hand evidence to the gate, which therefore waits for it. */
export function handsOver(name: string, config: Config): boolean {
  return HANDOVER_JOB.test(name) || matchesAny(name, config.checks['hand-over']);
}

/** Reading a job's annotations takes a request, so only these are looked at. */
export function mayHandOver(name: string, config: Config): boolean {
  return handsOver(name, config) || /\b(?:proofgate|prove|proof)\b/i.test(name);
}
