import type { Config } from '../../config/schema.js';
import type { Finding } from '../../model/finding.js';
import { hasLabel } from '../../model/issue.js';
import { cycleThrough, cyclicGroups, type Graph, layers, reach, reversed } from './graph.js';
import { cycleFinding, missingFinding } from './problems.js';

export interface Task {
  number: number;
  title: string;
  labels: string[];
  open: boolean;
  blockers: number[];
  /** A pull request can block an issue, but is no work to plan. */
  isPullRequest?: boolean;
  /** Its work is in its open sub-issues. */
  hasOpenParts?: boolean;
  /** It waits for an open issue of another repository. */
  waitsElsewhere?: boolean;
}

export interface Plan {
  progress: { closed: number; total: number };
  next: number[];
  batches: number[][];
  blocked: { number: number; by: number[] }[];
  cycles: number[][];
  /** The longest chain of open issues, from the one to start with. */
  criticalPath: number[];
  findings: Finding[];
}

/** Counting all that each issue unblocks would take quadratic time, so the count stops here. */
const MAX_UNBLOCK_STEPS = 1000;
const NOT_TO_START = [
  'blocked',
  'status:blocked',
  'status:cancelled',
  'status:in-progress',
  'status:in-review',
  'status:done',
  'question',
  'wontfix',
  'duplicate',
  'invalid',
];
const NO_PRIORITY = 2.5;
const PRIORITY_WORDS: Record<string, number> = {
  critical: 0,
  urgent: 0,
  blocker: 0,
  highest: 0,
  high: 1,
  important: 1,
  medium: 2,
  normal: 2,
  low: 3,
  lowest: 4,
};

function priorityOf(labels: string[]): number {
  const ranks = labels.flatMap((label) => {
    const words = label.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
    const isPriority = words.length === 1 || words.some((word) => ['p', 'prio', 'priority'].includes(word));
    const ranked = isPriority ? words : [];
    return ranked.flatMap((word) =>
      /^\d$/.test(word) && words.length > 1
        ? Number(word)
        : Object.hasOwn(PRIORITY_WORDS, word)
          ? (PRIORITY_WORDS[word] ?? [])
          : [],
    );
  });
  return ranks.length > 0 ? Math.min(...ranks) : NO_PRIORITY;
}

function longestChain(batches: number[][], graph: Graph): number[] {
  const depth = new Map(batches.flatMap((batch, at) => batch.map((number) => [number, at] as const)));
  const chain: number[] = [];
  for (let node = batches.at(-1)?.[0], level = batches.length - 1; node !== undefined; level--) {
    chain.push(node);
    node = graph.get(node)?.find((blocker) => depth.get(blocker) === level - 1);
  }
  return chain.reverse();
}

/**
 * @example
 * makePlan([{ number: 1, blockers: [], ... }, { number: 2, blockers: [1], ... }], config).batches // [[1], [2]]
 */
export function makePlan(tasks: Task[], config: Config): Plan {
  const byNumber = new Map(tasks.map((task) => [task.number, task]));
  const issues = [...byNumber.values()]
    .filter(({ isPullRequest }) => !isPullRequest)
    .sort((a, b) => a.number - b.number);
  const open = issues.filter((task) => task.open);
  const graph = new Map(
    open.map(({ number, blockers }) => [
      number,
      [...new Set(blockers)].filter((blocker) => byNumber.get(blocker)?.open),
    ]),
  );
  const blocked = [...graph].filter(([, by]) => by.length > 0).map(([number, by]) => ({ number, by }));
  for (const blocker of blocked.flatMap(({ by }) => by)) graph.set(blocker, graph.get(blocker) ?? []);

  const batches = layers(graph);
  const dependants = reversed(graph);
  const { 'needs-info': needsInfo, 'needs-refinement': needsRefinement } = config.issues['label-names'];
  const held = [needsInfo, ...NOT_TO_START];
  const startable = open.filter(
    ({ number, labels, hasOpenParts, waitsElsewhere }) =>
      graph.get(number)?.length === 0 &&
      !hasOpenParts &&
      !waitsElsewhere &&
      !held.some((name) => hasLabel(labels, name)),
  );
  const ready = startable.filter(({ labels }) => !hasLabel(labels, needsRefinement));
  // Most honest issues never reach the threshold, and an empty list would help nobody.
  const next = (ready.length > 0 ? ready : startable)
    .map(({ number, labels }) => ({
      number,
      priority: priorityOf(labels),
      unblocks: reach(number, dependants, MAX_UNBLOCK_STEPS),
    }))
    .sort((a, b) => a.priority - b.priority || b.unblocks - a.unblocks || a.number - b.number)
    .map(({ number }) => number);

  const cycles = cyclicGroups(graph);
  const chains = cycles.map(
    (group) => cycleThrough(group[0] ?? 0, new Map(group.map((number) => [number, graph.get(number) ?? []]))) ?? group,
  );
  const missing = open.flatMap(({ number, blockers }) =>
    blockers.filter((blocker) => !byNumber.has(blocker)).map((blocker) => missingFinding(number, blocker)),
  );
  return {
    progress: { closed: issues.length - open.length, total: issues.length },
    next,
    batches,
    blocked,
    cycles,
    criticalPath: longestChain(batches, graph),
    findings: [...chains.map(cycleFinding), ...missing],
  };
}
