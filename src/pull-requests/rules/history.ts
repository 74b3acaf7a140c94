import { createHash } from 'node:crypto';
import { isObject } from '../../model/api-shapes.js';
import type { Finding } from '../../model/finding.js';
import { splitLocation } from '../../model/finding.js';
import type { TrackedFinding } from '../../model/pull-request-result.js';
import { clip } from '../../text/text.js';

type Status = NonNullable<TrackedFinding['history']>['status'];

/** What one run leaves in its check run for the next. */
export interface FindingHistory {
  v: 1;
  sha: string;
  /** Whether any run came before this push's first. */
  followsPush: boolean;
  /** Key to its count of pushes, its status and, for the worst few, its text. */
  open: Record<string, [pushes: number, status: Status, label?: string]>;
  /** Key to text, for what this push resolved. */
  resolved: Record<string, string>;
  /** Everything ever resolved, by which a regression is known. */
  gone: string[];
  /** Id of a waiver's comment to the commit at which it was first seen. */
  waivers: Record<string, string>;
  /** The ids of reviews that hold a waiver and were seen to be edited. */
  editedReviews?: number[];
}

// These keep the state inside a check run's 65,535 bytes.
const MAX_TRACKED = 600;
const MAX_LABELLED = 30;
const MAX_GONE = 300;
const PUSHES_BEFORE_ESCALATION = 3;

export function asHistory(state: unknown): FindingHistory | undefined {
  const isHistory =
    isObject(state) &&
    state.v === 1 &&
    typeof state.sha === 'string' &&
    Array.isArray(state.gone) &&
    isObject(state.resolved) &&
    isObject(state.waivers) &&
    isObject(state.open) &&
    Object.values(state.open).every(Array.isArray);
  return isHistory ? (state as unknown as FindingHistory) : undefined;
}

/** What makes a finding the same one after a push: never its line, nor a count in its text. */
function identityOf({ rule, source, location, description }: Finding): string {
  if (source === 'requirements') return rule;
  const subject = /^`[^`]+`/.exec(description)?.[0] ?? description.replace(/ Waived by .*/, '').replace(/[\d,.]+/g, '');
  return [rule, splitLocation(location).path, subject].join('\n');
}

function keysOf(findings: Finding[]): string[] {
  const repeats = new Map<string, number>();
  return findings.map((finding) => {
    const identity = identityOf(finding);
    repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
    return createHash('sha256')
      .update(`${identity}\n${repeats.get(identity)}`)
      .digest('base64url')
      .slice(0, 8);
  });
}

export interface Tracked {
  findings: TrackedFinding[];
  resolved: string[];
  history: FindingHistory;
}

/** Marks each finding (worst first) as new, persisting or regressed. A second run on one commit is not a push. */
export function trackFindings(findings: Finding[], sha: string, before: FindingHistory | undefined): Tracked {
  const samePush = before?.sha === sha;
  const followsPush = before !== undefined && (!samePush || before.followsPush);
  const keys = keysOf(findings);
  const open: FindingHistory['open'] = {};
  const tracked = findings.map((finding, at): TrackedFinding => {
    const key = keys[at] ?? '';
    const [earlierPushes, earlierStatus] = before?.open[key] ?? [0, before?.gone.includes(key) ? 'regressed' : 'new'];
    const pushes = samePush ? Math.max(earlierPushes, 1) : earlierPushes + 1;
    const status = earlierPushes > 0 && !samePush ? 'persisting' : earlierStatus;
    if (at >= MAX_TRACKED) return finding;
    open[key] = at < MAX_LABELLED ? [pushes, status, clip(finding.description, 100)] : [pushes, status];
    if (!followsPush && status === 'new') return finding;
    const isStuck = finding.severity === 'CRITICAL' && pushes > PUSHES_BEFORE_ESCALATION;
    const fix = isStuck
      ? `${finding.fix} This has outlived three pushes: ask a maintainer to take a look.`
      : finding.fix;
    return { ...finding, fix, history: { status, pushes } };
  });
  const current = new Set(keys);
  const candidates = [
    ...Object.entries(samePush ? before.resolved : {}),
    ...Object.entries(before?.open ?? {}).map(([key, [, , label = '']]) => [key, label] as const),
  ];
  const closed = candidates.filter(([key]) => !current.has(key)).slice(0, MAX_TRACKED);
  const resolved = Object.fromEntries(closed.map(([key, label], at) => [key, at < MAX_LABELLED ? label : '']));
  const gone = [...new Set([...(before?.gone ?? []), ...Object.keys(resolved)])].slice(-MAX_GONE);
  const labels = Object.values(resolved).filter(Boolean);
  const unlabelled = closed.length - labels.length;
  return {
    findings: tracked,
    resolved: unlabelled > 0 ? [...labels, `${unlabelled} more`] : labels,
    history: { v: 1, sha, followsPush, open, resolved, gone, waivers: before?.waivers ?? {} },
  };
}
