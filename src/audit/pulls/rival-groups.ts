import type { Rival } from '../../model/pull-request-result.js';

export interface Competitor {
  number?: number;
  title: string;
  rivals?: Rival[];
}

/** The pull requests that are linked by a chain of rivals, each group oldest first, and the largest group first. */
export function rivalGroups<T extends Competitor>(pulls: T[]): T[][] {
  const parents = new Map<number, number>();
  function rootOf(number: number): number {
    let root = number;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== number) parents.set(number, root);
    return root;
  }
  for (const { number, rivals = [] } of pulls) {
    for (const rival of rivals) {
      const roots = [rootOf(number ?? rival.number), rootOf(rival.number)];
      if (roots[0] !== roots[1]) parents.set(Math.max(...roots), Math.min(...roots));
    }
  }
  const groups = new Map<number, T[]>();
  for (const pull of pulls.toSorted((a, b) => (a.number ?? 0) - (b.number ?? 0))) {
    if (pull.number === undefined) continue;
    const group = groups.get(rootOf(pull.number)) ?? [];
    if (group.at(-1)?.number !== pull.number) group.push(pull);
    groups.set(rootOf(pull.number), group);
  }
  return [...groups.values()].filter((group) => group.length > 1).sort((a, b) => b.length - a.length);
}
