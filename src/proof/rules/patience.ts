/** The most that a job took with the change. */
export interface Cost {
  seconds: number;
  bytes: number;
}

const GIGABYTE = 1024 ** 3;

/**
 * How much more than that a run on other code may take, before it counts as a hang.
 * The old code gets longer than a break, since a hang there is a proof.
 */
const ALLOWANCES = {
  'old-code': { times: 10, leastSeconds: 15, leastBytes: GIGABYTE },
  break: { times: 5, leastSeconds: 6, leastBytes: GIGABYTE },
  /** It may compile, and the run with the change may have found everything built. */
  command: { times: 20, leastSeconds: 60, leastBytes: 3 * GIGABYTE },
  compiler: { times: 1, leastSeconds: Number.POSITIVE_INFINITY, leastBytes: 8 * GIGABYTE },
};
const MEMORY_TIMES = 3;
/** For a job that has not run with the change. */
const UNKNOWN_COST = { seconds: 6, bytes: GIGABYTE };

export type Patience = keyof typeof ALLOWANCES;

export function limitsAfter(
  cost: Cost = UNKNOWN_COST,
  patience: Patience,
  longest: number,
  isCustom: boolean,
): { seconds: number; memoryBytes: number } {
  const { times, leastSeconds, leastBytes } = ALLOWANCES[isCustom && patience === 'old-code' ? 'command' : patience];
  return {
    seconds: Math.min(longest, Math.max(leastSeconds, times * cost.seconds)),
    memoryBytes: Math.max(leastBytes, MEMORY_TIMES * cost.bytes),
  };
}
